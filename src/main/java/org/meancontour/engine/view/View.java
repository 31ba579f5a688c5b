package org.meancontour.engine.view;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;

/** A way to cut a stack into planes, named by the axis across them. The rows of a side view's planes are the stack's slices. */
public enum View {
    Z,
    Y,
    X;

    /** The view whose planes are the rows of this one's. */
    View ofRows() {
        return this == Z ? Y : Z;
    }

    View ofColumns() {
        return this == X ? Y : X;
    }

    /** The distance between its planes. */
    double step(Spacing spacing) {
        return this == Z ? spacing.z : this == Y ? spacing.y : spacing.x;
    }

    /** A stack's sections as the voxels of this view. */
    Voxels voxels(Map<Integer, Region> slices) {
        Voxels voxels = Voxels.of(this == X ? transposed(slices) : slices);
        return this == Z ? voxels : voxels.swapped();
    }

    /** A stack's sections as those of this view. */
    NavigableMap<Integer, Region> turned(Map<Integer, Region> slices) {
        return this == Z ? new TreeMap<>(slices) : voxels(slices).sections();
    }

    /** The sections of this view as those of the stack. */
    NavigableMap<Integer, Region> back(Map<Integer, Region> planes) {
        if (this == Z) {
            return new TreeMap<>(planes);
        }
        NavigableMap<Integer, Region> slices = Voxels.of(planes).swapped().sections();
        return this == X ? transposed(slices) : slices;
    }

    private static NavigableMap<Integer, Region> transposed(Map<Integer, Region> sections) {
        NavigableMap<Integer, Region> result = new TreeMap<>();
        sections.forEach((plane, region) -> result.put(plane, region.transposed()));
        return result;
    }
}
