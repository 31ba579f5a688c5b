package org.meancontour.jobs.report;

import java.util.List;
import org.meancontour.engine.measure.SurfaceMesh;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.geometry.Spacing;

/**
 * The closed surfaces of objects, in calibrated units, with slice 1 at z = 0. They are streamed,
 * not kept.
 */
public final class Mesh {
    private final List<Solid> solids;
    private final Spacing spacing;

    Mesh(List<Solid> solids, Spacing spacing) {
        this.solids = solids;
        this.spacing = spacing;
    }

    public void forEach(SurfaceMesh.Triangles out) {
        SurfaceMesh.Triangles scaled = (a, za, b, zb, c, zc) -> out.accept(
                spacing.scale(a),
                spacing.height(za),
                spacing.scale(b),
                spacing.height(zb),
                spacing.scale(c),
                spacing.height(zc));
        solids.forEach(solid -> SurfaceMesh.of(solid, scaled));
    }
}
