package org.meancontour.files.format.scan;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.drawing.Affine;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Units;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Label planes in the axes of the scan that they came from. */
final class LabelScan {
    Affine affine;

    /** "" if they are uncalibrated. */
    String unit;

    final VoxelType type;
    private final Voxels voxels;

    /** Which of x, y and z each axis of the file is. */
    private final int[] axes;

    /** Takes one set of planes, or several layers on one grid. */
    LabelScan(List<LabelPlanes> layers, Notes notes) {
        ImageGrid grid = layers.get(0).grid;
        int slices = grid.placement.file.sliceAxis;
        axes = slices == 2 ? new int[] {0, 1, 2} : slices == 1 ? new int[] {0, 2, 1} : new int[] {2, 0, 1};
        Spacing spacing = grid.spacing;
        boolean known = !Double.isNaN(Units.ratio(spacing.unit, "mm"));
        String own = Units.ratio(spacing.unit, "mm") < 1 ? "um" : "mm";
        unit = grid.placement.scanner.isPresent() ? grid.placement.file.unit : known ? own : "";
        double scale = known ? Units.ratio(spacing.unit, own) : 1;
        // ITK, and so Slicer, lays an image without geometry to the left and to the back.
        Affine plain = Affine.scaling(-scale * spacing.x, -scale * spacing.y, scale * spacing.z)
                .from(-grid.placement.origin.x, -grid.placement.origin.y, -grid.placement.originZ, 1);
        affine = grid.placement.scanner.orElse(plain).withAxes(axes[0], axes[1], axes[2]);
        if (!known && !spacing.unit.equals(Spacing.PIXELS.unit)) {
            notes.add(Skipped.NOT_KEPT.of("The label volume").with("the unit '" + spacing.unit + "'"));
        }
        type = VoxelType.holding(
                Collections.min(Lists.map(layers, layer -> layer.lowest)),
                Collections.max(Lists.map(layers, layer -> layer.highest)));
        int each = grid.last.c * grid.last.t;
        voxels = new Voxels(new int[] {grid.width, grid.height, grid.last.z}, (long) each * layers.size());
        for (int layer = 0; layer < layers.size(); layer++) {
            for (int index = 0; index < grid.planes(); index++) {
                Plane plane = grid.coordinates(index + 1);
                add(layer * each + (plane.c - 1) * grid.last.t + plane.t - 1, layers.get(layer), index);
            }
        }
    }

    private void add(int volume, LabelPlanes labels, int index) {
        Map<Integer, List<Run>> rows = Lists.group(labels.runs(index), run -> run.y);
        double[] row = new double[voxels.size(0)];
        for (int y = 0; y < voxels.size(1); y++) {
            Arrays.fill(row, 0);
            rows.getOrDefault(y, Collections.emptyList())
                    .forEach(run -> Arrays.fill(row, run.start, run.end, (double) run.value));
            voxels.add(volume, row);
        }
    }

    /** Refuses a grid that is beyond the limits of a scan. */
    static void check(ImageGrid grid) {
        try {
            Voxels.check(new int[] {grid.width, grid.height, grid.last.z}, (long) grid.last.c * grid.last.t);
        } catch (Refusal e) {
            throw new Refusal("Cannot make the label volume: " + e.getMessage() + ". Name the label image .tif.", e);
        }
    }

    /** Takes its geometry to another unit, if its own is one of length. */
    void convertTo(String other) {
        double ratio = Units.ratio(unit, other);
        if (!Double.isNaN(ratio)) {
            affine = affine.times(ratio, ratio, ratio);
            unit = other;
        }
    }

    /** Also if it has no unit of length. */
    boolean isInMillimetres() {
        return !(Math.abs(Units.ratio(unit, "mm") - 1) > 0);
    }

    int size(int axis) {
        return voxels.size(axes[axis]);
    }

    /** The voxels of its volumes take turns if they are {@code interleaved}. */
    void write(boolean interleaved, OutputStream out) throws IOException {
        int together = interleaved ? voxels.count() : 1;
        double[] row = new double[size(0)];
        byte[] bytes = new byte[row.length * together * type.bytes];
        for (int first = 0; first < voxels.count(); first += together) {
            for (int line = 0; line < size(1) * size(2); line++) {
                int[] start = new int[3];
                start[axes[1]] = line % size(1);
                start[axes[2]] = line / size(1);
                for (int volume = 0; volume < together; volume++) {
                    voxels.line(first + volume, axes[0], start, row);
                    for (int i = 0; i < row.length; i++) {
                        type.put((long) row[i], bytes, i * together + volume);
                    }
                }
                out.write(bytes);
            }
        }
    }
}
