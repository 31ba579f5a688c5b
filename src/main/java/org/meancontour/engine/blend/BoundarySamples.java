package org.meancontour.engine.blend;

import java.util.ArrayList;
import java.util.List;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.raster.Raster;

/** A region as {@link Warp} sees it: points along its boundary, and its depth map. All lengths are in steps. */
final class BoundarySamples {
    final List<Vec> points = new ArrayList<>();

    /** At each point, the unit vector into the region. */
    final List<Vec> normals = new ArrayList<>();

    /** The length of boundary that a point stands for. */
    final double spacing;

    final Raster depth;

    BoundarySamples(Region region, DepthGrid grid) {
        depth = grid.depth(region);
        spacing = Math.max(1.5, grid.width / 3);
        for (Part part : region.parts()) {
            add(part.shell, grid, 1);
            for (Outline hole : part.holes) {
                add(hole, grid, -1);
            }
        }
    }

    /** Samples a ring. Directions are taken over three spacings, which hides the staircase of a traced outline. */
    private void add(Outline ring, DepthGrid grid, int side) {
        Walk walk = new Walk(ring);
        int count = (int) Math.ceil(walk.length() / (spacing * grid.grid.step));
        double reach = Math.min(1.5 * spacing * grid.grid.step, walk.length() / 8);
        for (double position : walk.even(count, 0)) {
            Vec along = walk.at(position + reach).minus(walk.at(position - reach));
            if (along.length() > 0) {
                points.add(grid.inSteps(walk.at(position)));
                normals.add(new Vec(-along.y, along.x).times(side / along.length()));
            }
        }
    }

    double depthAt(Vec point) {
        return depth.at((float) point.x, (float) point.y);
    }

    /** The way in which the depth rises. It has the length 1, but less on the ridge between two boundaries. */
    Vec slopeAt(Vec point) {
        float x = (float) point.x;
        float y = (float) point.y;
        return new Vec(depth.at(x + 1, y) - depth.at(x - 1, y), depth.at(x, y + 1) - depth.at(x, y - 1)).times(0.5);
    }
}
