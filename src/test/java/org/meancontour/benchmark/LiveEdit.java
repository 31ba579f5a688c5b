package org.meancontour.benchmark;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meancontour.Progress;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.fronts.plugin.preview.PreviewModel;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;

/** Prints the seconds that the live preview takes to follow one edit among packed cells. It runs on the classes of release 1.1 too. */
public final class LiveEdit {
    private static final int CELL = 40;
    private static final int EDITS = 21;

    private LiveEdit() {}

    /** Takes the number of cells along a side of the field. */
    public static void main(String[] arguments) {
        int across = Integer.parseInt(arguments[0]);
        List<Roi> rois = new ArrayList<>();
        for (int slice : new int[] {1, 5, 9}) {
            for (int i = 0; i < across * across; i++) {
                rois.add(cell(i % across, i / across, slice, 0));
            }
        }
        PreviewModel model = new PreviewModel(Settings.defaults(Job.INTERPOLATE), null);
        model.update(rois.stream().map(RoiSnapshot::of).toList(), Progress.NONE);
        double[] seconds = new double[EDITS];
        for (int edit = 0; edit < EDITS; edit++) {
            int i = edit * 37 % (across * across);
            rois.set(across * across + i, cell(i % across, i / across, 5, 2));
            long start = System.nanoTime();
            model.update(rois.stream().map(RoiSnapshot::of).toList(), Progress.NONE);
            seconds[edit] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.println(seconds[EDITS / 2]);
    }

    /** A cell of a grid that is bent differently on each slice. An edit dents one of its sides by some pixels. */
    private static Roi cell(int column, int row, int slice, double dent) {
        int[] corners = {0, 0, 1, 0, 1, 1, 0, 1, 0, 0};
        FloatPolygon ring = new FloatPolygon();
        for (int k = 0; k < 16; k++) {
            int side = k / 4 * 2;
            double u = column + corners[side] + (corners[side + 2] - corners[side]) * (k % 4) / 4.0;
            double v = row + corners[side + 1] + (corners[side + 3] - corners[side + 1]) * (k % 4) / 4.0;
            ring.addPoint(
                    20 + CELL * u + 4 * Math.sin(2.1 * v + u + slice / 3.0),
                    20 + CELL * v + 4 * Math.sin(1.7 * u - v + slice / 4.0) + (k == 2 ? dent : 0));
        }
        Roi roi = new PolygonRoi(ring, Roi.POLYGON);
        roi.setPosition(slice);
        return roi;
    }
}
