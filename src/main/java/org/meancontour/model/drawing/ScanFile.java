package org.meancontour.model.drawing;

import java.util.Collections;
import java.util.List;
import org.meancontour.model.work.Lists;

/** How the file of a scan states its geometry, so that labels are written in the same way. */
public final class ScanFile {
    /** For a grid that no scan's file gave. */
    public static final ScanFile NONE = new ScanFile("", 2, false, Collections.emptyList());

    /** Of length; "" if the file has no geometry. */
    public final String unit;

    /** The axis of the file that our slices follow, from 0. The other two are x and y. */
    public final int sliceAxis;

    /** Whether ITK and Slicer take its numbers for mm whatever the unit, as they do in NRRD. */
    public final boolean unitIsIgnored;

    /** The geometry as a NIfTI header stated it, while the grid is still that file's. */
    public final List<Double> header;

    private ScanFile(String unit, int sliceAxis, boolean unitIsIgnored, List<Double> header) {
        this.unit = unit;
        this.sliceAxis = sliceAxis;
        this.unitIsIgnored = unitIsIgnored;
        this.header = Lists.frozen(header);
    }

    public static ScanFile of(String unit, boolean unitIsIgnored, List<Double> header) {
        return new ScanFile(unit, 2, unitIsIgnored, header);
    }

    public ScanFile slicedAlong(int axis) {
        return new ScanFile(unit, axis, unitIsIgnored, header);
    }

    ScanFile withoutHeader() {
        return new ScanFile(unit, sliceAxis, unitIsIgnored, Collections.emptyList());
    }
}
