package org.meancontour.rpsv;

import java.util.Arrays;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Vec;
import org.meancontour.geometry.Walk;
import org.meancontour.work.Lists;

/** The rotation between two outlines, where one is clearly the other turned. */
public final class Turn {
    private static final int POINTS = 48;

    /** Turning must leave less than this share of the squared mismatch. */
    private static final double GAIN = 0.1;

    /** Shapes whose relative squared mismatch is below this need no turn to blend well. */
    private static final double MISMATCH = 0.015;

    private Turn() {}

    /**
     * Returns the angle that takes {@code a} to {@code b} about their centroids, or zero. It is the
     * Procrustes angle of evenly spaced points, over all start points; of equally good angles, the
     * smallest.
     */
    public static double between(Outline a, Outline b) {
        ContourSystem system = new ContourSystem(Arrays.asList(a, b), new double[] {1, 1}, 0);
        int lead = system.reference;
        Vec[] p = shape(system.walks.get(lead));
        Vec[] q = shape(system.walks.get(1 - lead));
        double unturned = 1;
        double turned = 1;
        Vec best = new Vec(1, 0);
        for (int shift = 0; shift < POINTS; shift++) {
            double dot = 0;
            double cross = 0;
            for (int j = 0; j < POINTS; j++) {
                Vec partner = q[j + shift < POINTS ? j + shift : j + shift - POINTS];
                dot += p[j].dot(partner);
                cross += p[j].cross(partner);
            }
            double fit = Vec.length(dot, cross);
            double cost = 1 - fit + 0.002 * (fit - dot);
            unturned = Math.min(unturned, 1 - dot);
            // A quarter turn and a little: a symmetric shape never needs more.
            if (cost < turned && dot > -0.2 * fit) {
                turned = cost;
                best = new Vec(dot, cross);
            }
        }
        if (2 * unturned < MISMATCH || turned > GAIN * unturned) {
            return 0;
        }
        return (lead == 0 ? 1 : -1) * Math.atan2(best.y, best.x);
    }

    /** Evenly spaced points about the centroid, scaled to a sum of squares of one. */
    private static Vec[] shape(Walk walk) {
        Vec[] points = new Vec[POINTS];
        Arrays.setAll(
                points, j -> walk.at(j * walk.length() / POINTS).minus(walk.outline.centroid()));
        double norm = Math.sqrt(Lists.sum(Arrays.asList(points), point -> point.dot(point)));
        Arrays.setAll(points, j -> points[j].times(1 / norm));
        return points;
    }
}
