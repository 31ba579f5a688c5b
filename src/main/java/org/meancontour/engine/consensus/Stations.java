package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.List;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.work.Lists;

/** Points on one ring of a consensus, and the points of each outline that belong to them. */
public final class Stations {
    public final Outline mean;
    public final List<Outline> matched;

    Stations(Outline mean, List<Outline> matched) {
        this.mean = mean;
        this.matched = matched;
    }

    /** For a consensus that rests on no match: the nearest points, about a width apart. */
    static List<Stations> nearest(Region consensus, List<Region> outlines) {
        List<Boundary> boundaries = Lists.map(outlines, Boundary::new);
        double step = Math.min(consensus.width(), consensus.perimeter() / 100);
        List<Stations> rings = new ArrayList<>();
        for (Outline ring : consensus.rings()) {
            Walk walk = new Walk(ring);
            Outline points = walk.at(walk.even((int) (walk.length() / step) + 4, 0));
            rings.add(new Stations(points, Lists.map(boundaries, boundary -> points.map(boundary::nearest))));
        }
        return rings;
    }

    /** At each station: the outlines' root mean square distance across the mean, in pixels. */
    public double[] disagreement() {
        double[] across = new double[mean.size()];
        for (int j = 0; j < across.length; j++) {
            Vec tangent = mean.vertex(j + 1).minus(mean.vertex(j == 0 ? mean.size() - 1 : j - 1));
            double squares = 0;
            for (Outline outline : matched) {
                squares += Math.pow(outline.vertex(j).minus(mean.vertex(j)).cross(tangent), 2);
            }
            across[j] = tangent.length() == 0 ? 0 : Math.sqrt(squares / matched.size()) / tangent.length();
        }
        return across;
    }
}
