package org.meancontour.stack;

import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Spacing;
import org.meancontour.geometry.Vec;

/** The size of an object's {@link Surface}, in calibrated units. Slice 1 lies at z = 0. */
public final class Measures {
    public final double volume;
    public final double surfaceArea;
    public final Vec centroid;
    public final double centroidZ;

    /** The extent in x and y. */
    public final Envelope bounds = new Envelope();

    public final double depth;

    /**
     * By the divergence theorem: a sum of signed tetrahedra between each triangle and one point.
     */
    public Measures(Solid solid, Spacing spacing) {
        Vec origin = solid.sections.firstEntry().getValue().centroid();
        int first = solid.sections.firstKey();
        double[] sums = new double[5];
        Surface.of(
                solid,
                (pa, ha, pb, hb, pc, hc) -> {
                    Vec a = spacing.scale(pa.minus(origin));
                    Vec b = spacing.scale(pb.minus(origin));
                    Vec c = spacing.scale(pc.minus(origin));
                    double za = (ha - first) * spacing.z;
                    double zb = (hb - first) * spacing.z;
                    double zc = (hc - first) * spacing.z;
                    double tetrahedron = (za * b.cross(c) + zb * c.cross(a) + zc * a.cross(b)) / 6;
                    Vec u = b.minus(a);
                    Vec v = c.minus(a);
                    sums[0] += tetrahedron;
                    sums[1] +=
                            Vec.length(u.times(zc - za).distance(v.times(zb - za)), u.cross(v)) / 2;
                    sums[2] += tetrahedron * (a.x + b.x + c.x) / 4;
                    sums[3] += tetrahedron * (a.y + b.y + c.y) / 4;
                    sums[4] += tetrahedron * (za + zb + zc) / 4;
                });
        volume = sums[0];
        surfaceArea = sums[1];
        centroid = spacing.scale(origin).plus(new Vec(sums[2], sums[3]).times(1 / volume));
        centroidZ = (first - 1) * spacing.z + sums[4] / volume;
        solid.sections
                .values()
                .forEach(region -> bounds.expandToInclude(region.map(spacing::scale).bounds()));
        depth = (solid.sections.lastKey() - first + 1) * spacing.z;
    }
}
