package org.meancontour.model.overlay;

import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.raster.Scanlines;

/** How much two regions share. */
public final class Overlap {
    private static final int ROWS = 32;
    private static final int MOST_ROWS = 2048;

    private final double shared;
    private final double first;
    private final double second;

    Overlap(double shared, Region a, Region b) {
        this(shared, a.area(), b.area());
    }

    /** Takes what two things of any kind share, and their sizes. */
    public Overlap(double shared, double first, double second) {
        this.first = first;
        this.second = second;
        this.shared = Math.min(shared, Math.min(first, second));
    }

    public static Overlap exact(Region a, Region b) {
        return new Overlap(CommonArea.of(a, b), a, b);
    }

    /**
     * Samples the common bounding box on 32 lines, or more for thin shapes: within about 1 %, and
     * faster than {@link #exact}. Good for decisions; not for figures that are reported.
     */
    public static Overlap estimate(Region a, Region b) {
        Envelope box = a.bounds().intersection(b.bounds());
        if (box.getArea() == 0) {
            return new Overlap(0, a, b);
        }
        int rows = rows(box, Math.min(a.width(), b.width()));
        double step = box.getHeight() / rows;
        Scanlines p = new Scanlines(a, box.getMinY(), step, rows);
        Scanlines q = new Scanlines(b, box.getMinY(), step, rows);
        double length = 0;
        for (int row = 0; row < rows; row++) {
            length += p.shared(row, q, row);
        }
        return new Overlap(length * step, a, b);
    }

    /** Enough lines across a box to cut a level strip of this width eight times. */
    static int rows(Envelope box, double width) {
        return (int) Math.max(ROWS, Math.min(MOST_ROWS, 8 * box.getHeight() / width));
    }

    public double area() {
        return shared;
    }

    public double dice() {
        return 2 * shared / (first + second);
    }

    /** The share of the smaller region that lies in the larger. */
    public double containment() {
        return shared / Math.min(first, second);
    }

    /** Whether the inner region is clearly the smaller, and 95 % of it lies in the outer. */
    public static boolean liesWithin(Region inner, Region outer) {
        return inner.area() < 0.95 * outer.area() && estimate(inner, outer).containment() > 0.95;
    }
}
