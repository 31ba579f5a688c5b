package org.meancontour.job;

import java.util.Arrays;
import java.util.List;
import org.meancontour.io.Table;
import org.meancontour.work.Lists;

/** The tables that the jobs make. Their columns are public: add new ones, and never rename one. */
public enum Sheet {
    OUTLINES(
            Job.AVERAGE,
            "table",
            "outline",
            "image object channel slice frame expert name status rpsv_distance dice mean_distance"
                    + " max_distance area outlier unit"),
    OBJECTS(
            Job.AVERAGE,
            "object_table",
            "object",
            "image object channel slice frame x y area outlines outliers dice min_dice"
                    + " mean_distance max_distance reconstruction residual unit"),
    EXPERTS(
            Job.AVERAGE,
            "expert_table",
            "expert",
            "image expert outlines matched missed extra outliers dice mean_distance"
                    + " size_bias_percent unit"),
    PAIRS(Job.AVERAGE, "pair_table", "pair of experts", "image expert_a expert_b objects dice"),
    VOLUMES(
            Job.INTERPOLATE,
            "table",
            "object",
            "image object name channel slice frame first last keys volume surface_area centroid_x"
                    + " centroid_y centroid_z min_x min_y width height depth key_dice key_distance"
                    + " next_slice unit"),
    SLICES(
            Job.INTERPOLATE,
            "slice_table",
            "object and slice",
            "image object name channel slice frame z area key unit"),
    KEYS(
            Job.INTERPOLATE,
            "key_table",
            "inner key, predicted from the others",
            "image object name channel slice frame dice mean_distance unit");

    final Job job;
    final String option;
    final String rowPer;
    private final String columns;

    Sheet(Job job, String option, String rowPer, String columns) {
        this.job = job;
        this.option = option;
        this.rowPer = rowPer;
        this.columns = columns;
    }

    public static List<Sheet> of(Job job) {
        return Lists.filter(Arrays.asList(values()), sheet -> sheet.job == job);
    }

    /** The table with a row per object. */
    public static Sheet perObject(Job job) {
        return job == Job.AVERAGE ? OBJECTS : VOLUMES;
    }

    public Table empty() {
        return new Table(columns);
    }
}
