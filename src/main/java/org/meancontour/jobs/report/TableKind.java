package org.meancontour.jobs.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** The tables that there are, each with its option and its columns. */
public enum TableKind {
    OUTLINES(Job.AVERAGE, "table", "outline", AgreementTables.OUTLINES),
    OBJECTS(Job.AVERAGE, "object_table", "object", AgreementTables.OBJECTS),
    EXPERTS(Job.AVERAGE, "expert_table", "expert", AgreementTables.EXPERTS),
    PAIRS(Job.AVERAGE, "pair_table", "pair of experts", AgreementTables.PAIRS),
    CLASSES(Job.AVERAGE, "class_table", "class", AgreementTables.CLASSES),
    SOLIDS(Job.AVERAGE, "solid_table", "whole object (needs fill)", SolidTables.SOLIDS),
    MEMBERS(Job.AVERAGE, "solid_expert_table", "expert and whole object (needs fill)", SolidTables.MEMBERS),
    BIAS(
            Job.AVERAGE,
            "bias_table",
            "expert, with their bias in volume over all images (needs fill)",
            BiasTable.COLUMNS),
    VOLUMES(Job.INTERPOLATE, "table", "object", VolumeTables.VOLUMES),
    SLICES(Job.INTERPOLATE, "slice_table", "object and slice", VolumeTables.SLICES),
    KEYS(Job.INTERPOLATE, "key_table", "inner key, predicted from the others", VolumeTables.KEYS),
    EXPORTED(Job.EXPORT, "table", "object", ExportReport.COLUMNS),
    NOTES(null, "note_table", "note", Report.NOTES);

    /** The job that has it, unless all do. */
    private final @Nullable Job job;

    private final String name;
    private final String rowPer;

    @SuppressWarnings("ImmutableEnumChecker") // A table never changes, although it holds lists.
    private final Table empty;

    <T> TableKind(@Nullable Job job, String name, String rowPer, Columns<T> columns) {
        this.job = job;
        this.name = name;
        this.rowPer = rowPer;
        empty = columns.table("", Collections.emptyList());
    }

    public static List<TableKind> of(Job job) {
        return Lists.filter(Arrays.asList(values()), kind -> kind.job == job || kind.job == null);
    }

    /** Those that a result with these settings has. */
    public static List<TableKind> of(Settings settings) {
        return Lists.filter(of(settings.job), kind -> settings.fills() || !kind.needsFill());
    }

    /** The table with a row per object. */
    public static TableKind perObject(Settings settings) {
        if (settings.job == Job.EXPORT) {
            return EXPORTED;
        }
        return settings.job == Job.INTERPOLATE ? VOLUMES : settings.fills() ? SOLIDS : OBJECTS;
    }

    /** Whether it is about whole objects, which a consensus has only with the option fill. */
    public boolean needsFill() {
        return this == SOLIDS || this == MEMBERS || this == BIAS;
    }

    /** The table whose rows each image gives for this one. */
    public TableKind source() {
        return this == BIAS ? MEMBERS : this;
    }

    /** Makes this table of all images' rows of its {@link #source}. */
    public Table ofProject(Table rows) {
        return this == BIAS ? BiasTable.of(rows) : rows;
    }

    /** The option that names its file. */
    public Option option() {
        String label = "Save " + name.replace('_', ' ') + " to";
        return Option.file(name, label, "A table with a row per " + rowPer + ".", Option.Scope.FILES);
    }

    /** As the title of a tab or window. */
    public String title() {
        return name().charAt(0) + Words.of(this).substring(1);
    }

    public Table empty() {
        return empty;
    }
}
