package org.meancontour.model.overlay;

import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.raster.Scanlines;

/**
 * A region cut once into scanlines, for estimating its overlap with many others. The lines' spacing
 * is a power of two, so regions of like size share them.
 */
public final class Footprint {
    /** Keeps the lines off the edges of pixels. */
    private static final double OFFSET = 0.31830988;

    private final Region region;
    private final int level;
    private final long first;
    private final int rows;
    private final Scanlines lines;

    public Footprint(Region region) {
        this.region = region;
        Envelope box = region.bounds();
        level = Math.getExponent(box.getHeight() / Overlap.rows(box, 2 * region.width()));
        double step = Math.scalb(1.0, level);
        first = (long) Math.ceil((box.getMinY() - OFFSET) / step);
        rows = (int) (box.getHeight() / step) + 1;
        lines = new Scanlines(region, OFFSET + (first - 0.5) * step, step, rows);
    }

    /**
     * The overlap with another footprint. It is as good as {@link Overlap#estimate}, in a time that does not depend
     * on the vertices.
     */
    public Overlap overlap(Footprint other) {
        if (level < other.level) {
            return other.overlap(this);
        }
        if (level > other.level + 1) {
            return Overlap.estimate(region, other.region);
        }
        double length = 0;
        for (int row = 0; row < rows; row++) {
            long theirs = (first + row) * (level == other.level ? 1 : 2) - other.first;
            if (theirs >= 0 && theirs < other.rows) {
                length += lines.shared(row, other.lines, (int) theirs);
            }
        }
        return new Overlap(Math.scalb(length, level), region, other.region);
    }
}
