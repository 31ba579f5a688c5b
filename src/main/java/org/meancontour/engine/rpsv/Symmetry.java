package org.meancontour.engine.rpsv;

import java.util.stream.IntStream;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;

/**
 * Outlines that look the same when turned must have a mean that does too. Matching on nodes breaks
 * such a tie by chance, so the match of one sector is repeated all round.
 */
final class Symmetry {
    private static final int HIGHEST_ORDER = 12;
    private static final int PROBES = 16;

    /**
     * How far a shape may stray from a symmetry, as a share of the radius; wide enough for a circle that is drawn
     * as a polygon.
     */
    private static final double TOLERANCE = 1.5e-3;

    private Symmetry() {}

    /** Returns the match as it is, unless all its outlines share a rotational symmetry. */
    static Correspondence impose(Correspondence match) {
        Outline first = match.walks.get(0).outline;
        if (match.walks.stream()
                .anyMatch(walk -> walk.outline.centroid().distance(first.centroid()) > TOLERANCE * first.radius())) {
            return match;
        }
        for (int order = HIGHEST_ORDER; order > 1; order--) {
            int candidate = order;
            if (match.walks.stream().allMatch(walk -> hasOrder(walk, candidate))) {
                return repeated(match, order);
            }
        }
        return match;
    }

    private static boolean hasOrder(Walk walk, int order) {
        Vec centre = walk.outline.centroid();
        Vec turn = Vec.unit(2 * Math.PI / order);
        for (int probe = 0; probe < PROBES; probe++) {
            double position = probe * walk.length() / PROBES;
            Vec turned = walk.at(position).minus(centre).turned(turn).plus(centre);
            if (turned.distance(walk.at(position + walk.length() / order)) > TOLERANCE * walk.outline.radius()) {
                return false;
            }
        }
        return true;
    }

    /** A sector ends where the first outline of all has gone through one. */
    private static Correspondence repeated(Correspondence match, int order) {
        int size = 1;
        while (size < match.size() && isInSector(match, size, order)) {
            size++;
        }
        double[][] positions = new double[match.outlines()][size * order];
        for (int k = 0; k < positions.length; k++) {
            for (int j = 0; j < size * order; j++) {
                positions[k][j] = match.position(k, j % size)
                        + Math.floorDiv(j, size) * match.walks.get(k).length() / order;
            }
        }
        return new Correspondence(match.walks, positions);
    }

    private static boolean isInSector(Correspondence match, int station, int order) {
        return IntStream.range(0, match.outlines())
                .allMatch(k -> match.position(k, station) - match.position(k, 0)
                        < (1 - 1e-4) * match.walks.get(k).length() / order);
    }
}
