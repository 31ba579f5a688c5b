package org.meancontour.engine.blend;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Faces;
import org.meancontour.model.work.Lists;

/** Checks that a result keeps the area that all its inputs share, and adds none that no input has. */
public final class SharedAreaCheck {

    /** The share of the area from which a violation is more than the rounding of corners and staircases. */
    private static final double CLEAR = 0.015;

    private SharedAreaCheck() {}

    /**
     * Whether a result clearly fails the check, for inputs that lie in one place. It is reported for the method paper.
     */
    public static boolean isViolated(Region result, List<Region> inputs) {
        return share(result, inputs) > CLEAR && DepthMean.overlap(inputs) >= 0.5;
    }

    /** The lost and added area, as a share of the inputs' mean area. */
    private static double share(Region result, List<Region> inputs) {
        Faces faces = Faces.of(Lists.join(inputs, Collections.singleton(result)));
        int n = inputs.size();
        int[] votes = votes(faces, n);
        double area = Lists.sum(
                Lists.indices(votes.length), face -> votes[face] == n || votes[face] == n + 1 ? faces.area(face) : 0);
        return area * n / Lists.sum(inputs, Region::area);
    }

    /** For each face, how many of n inputs hold it, plus n + 1 if the result does, which comes after them. */
    static int[] votes(Faces faces, int n) {
        int[] weights = new int[n + 1];
        Arrays.fill(weights, 1);
        weights[n] = n + 1;
        return faces.sums(weights);
    }
}
