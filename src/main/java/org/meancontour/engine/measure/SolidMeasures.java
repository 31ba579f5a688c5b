package org.meancontour.engine.measure;

import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;

/** The size of an object's {@link SurfaceMesh}, in calibrated units. Slice 1 lies at z = 0. */
public final class SolidMeasures {
    public final double volume;
    public final double surfaceArea;
    public final Vec centroid;
    public final double centroidZ;

    /** The least x and y, and the extent from there. */
    public final Vec corner;

    public final Vec size;
    public final double depth;

    /** By the divergence theorem: sums of signed tetrahedra between each triangle and one point. */
    private static final class Sums implements SurfaceMesh.Triangles {
        private final Vec origin;
        private final double base;
        private final Spacing spacing;
        private double volume;
        private double area;
        private Vec moment = Vec.ZERO;
        private double momentZ;

        Sums(Vec origin, int first, Spacing spacing) {
            this.origin = origin;
            base = spacing.height(first);
            this.spacing = spacing;
        }

        @Override
        public void accept(Vec pa, double ha, Vec pb, double hb, Vec pc, double hc) {
            Vec a = spacing.scale(pa.minus(origin));
            Vec b = spacing.scale(pb.minus(origin));
            Vec c = spacing.scale(pc.minus(origin));
            double za = spacing.height(ha) - base;
            double zb = spacing.height(hb) - base;
            double zc = spacing.height(hc) - base;
            double tetrahedron = (za * b.cross(c) + zb * c.cross(a) + zc * a.cross(b)) / 6;
            Vec u = b.minus(a);
            Vec v = c.minus(a);
            volume += tetrahedron;
            area += Vec.length(u.times(zc - za).distance(v.times(zb - za)), u.cross(v)) / 2;
            moment = moment.plus(a.plus(b).plus(c).times(tetrahedron / 4));
            momentZ += tetrahedron * (za + zb + zc) / 4;
        }
    }

    public SolidMeasures(Solid solid, Spacing spacing) {
        this(solid, spacing, (a, za, b, zb, c, zc) -> {});
    }

    /** Measures an object, and passes each of its triangles on. */
    SolidMeasures(Solid solid, Spacing spacing, SurfaceMesh.Triangles next) {
        int first = solid.sections.firstKey();
        Sums sums = new Sums(solid.sections.firstEntry().getValue().centroid(), first, spacing);
        SurfaceMesh.of(solid, (a, za, b, zb, c, zc) -> {
            sums.accept(a, za, b, zb, c, zc);
            next.accept(a, za, b, zb, c, zc);
        });
        volume = sums.volume;
        surfaceArea = sums.area;
        centroid = spacing.scale(sums.origin).plus(sums.moment.times(1 / volume));
        centroidZ = spacing.height(first) + sums.momentZ / volume;
        Envelope bounds = solid.bounds();
        corner = spacing.scale(new Vec(bounds.getMinX(), bounds.getMinY()));
        size = spacing.scale(new Vec(bounds.getMaxX(), bounds.getMaxY())).minus(corner);
        depth = spacing.height(solid.sections.lastKey() + 0.5) - spacing.height(first - 0.5);
    }
}
