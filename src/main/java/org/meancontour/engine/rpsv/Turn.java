package org.meancontour.engine.rpsv;

import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;

/** The rotation between two outlines, where one is clearly the other turned. */
public final class Turn {
    private static final int POINTS = 48;

    /** Turning must leave less than this share of the squared mismatch. */
    private static final double GAIN = 0.1;

    /** Shapes whose relative squared mismatch is below this need no turn to blend well. */
    private static final double MISMATCH = 0.015;

    /** A turn of more than about 100 degrees must fit this many times better. */
    private static final double FURTHER = 2;

    private Turn() {}

    /**
     * Returns the angle that takes {@code a} to {@code b} about their centroids, or zero. It is the
     * Procrustes angle of evenly spaced points, over all start points; of equally good angles, the
     * smallest.
     */
    public static double between(Outline a, Outline b) {
        ContourSystem system = ContourSystem.ofPair(a, b, 0);
        int lead = system.reference;
        double[] p = shape(system.walks.get(lead));
        double[] q = shape(system.walks.get(1 - lead));
        double unturned = 1;
        double turned = 1;
        Vec best = new Vec(1, 0);
        for (int shift = 0; shift < POINTS; shift++) {
            double dot = 0;
            double cross = 0;
            for (int j = 0, k = 2 * shift; j < 2 * POINTS; j += 2, k += 2) {
                dot += p[j] * q[k] + p[j + 1] * q[k + 1];
                cross += p[j] * q[k + 1] - p[j + 1] * q[k];
            }
            double fit = Vec.length(dot, cross);
            // A shape that is much the same at both ends never needs more than a quarter turn and a little.
            double cost = (1 - fit + 0.002 * (fit - dot)) * (dot > -0.2 * fit ? 1 : FURTHER);
            unturned = Math.min(unturned, 1 - dot);
            if (cost < turned) {
                turned = cost;
                best = new Vec(dot, cross);
            }
        }
        if (2 * unturned < MISMATCH || turned > GAIN * unturned) {
            return 0;
        }
        return (lead == 0 ? 1 : -1) * Math.atan2(best.y, best.x);
    }

    /**
     * Evenly spaced points about the centroid, scaled to a sum of squares of one: x and y in turn,
     * for two laps.
     */
    private static double[] shape(Walk walk) {
        double[] xy = new double[4 * POINTS];
        double squares = 0;
        for (int j = 0; j < POINTS; j++) {
            Vec point = walk.at(j * walk.length() / POINTS).minus(walk.outline.centroid());
            xy[2 * j] = point.x;
            xy[2 * j + 1] = point.y;
            squares += point.dot(point);
        }
        for (int i = 0; i < 2 * POINTS; i++) {
            xy[i] /= Math.sqrt(squares);
            xy[i + 2 * POINTS] = xy[i];
        }
        return xy;
    }
}
