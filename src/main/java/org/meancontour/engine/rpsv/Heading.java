package org.meancontour.engine.rpsv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

/** A direction that a system of outlines chooses for itself, and that so turns with it. */
public final class Heading {
    /** With more equally far vertices than this, the system is as good as a circle. */
    private static final int MOST_TIES = 400;

    /** Slightly askew, so that no edge of a regular shape is square to the heading. */
    private static final Vec ASKEW = Vec.unit(0.1234);

    private static final Vec LEFT = Vec.unit(0.97);
    private static final Vec BEHIND = Vec.unit(2.31);

    /** Like the two angles it is arbitrary, and not round, so that no regular shape ties. */
    private static final double BEHIND_COUNTS = 0.61;

    private Heading() {}

    /**
     * Points to the farthest vertex. A mirror-symmetric system has two, and what lies to the left
     * of each decides. Only a system that looks the same when turned leaves it to the image's axes.
     */
    public static Vec of(List<Outline> outlines, Vec centre) {
        double farthest = 0;
        List<Vec> candidates = new ArrayList<>();
        for (Outline outline : outlines) {
            for (int i = 0; i < outline.size(); i++) {
                double dx = outline.x(i) - centre.x;
                double dy = outline.y(i) - centre.y;
                double squared = dx * dx + dy * dy;
                if (squared >= farthest * (1 - 2 * ContourSystem.TIE)) {
                    if (squared * (1 - 2 * ContourSystem.TIE) > farthest) {
                        candidates.clear();
                    }
                    farthest = Math.max(farthest, squared);
                    candidates.add(new Vec(dx, dy));
                }
            }
        }
        double reach = Math.sqrt(farthest);
        List<Vec> tied =
                Lists.map(best(candidates, Vec::length, ContourSystem.TIE * reach), r -> r.times(1 / r.length()));
        if (tied.size() > 1 && tied.size() <= MOST_TIES) {
            tied = best(tied, u -> handedness(outlines, centre, u), ContourSystem.TIE * reach);
        }
        return Lists.best(tied, u -> u.dot(ASKEW)).turned(ASKEW);
    }

    private static List<Vec> best(List<Vec> candidates, ToDoubleFunction<Vec> score, double tie) {
        double[] scores = Lists.numbers(candidates, score);
        double top = Arrays.stream(scores).max().orElse(0);
        return Lists.map(Lists.filter(Lists.indices(scores.length), i -> scores[i] >= top - tie), candidates::get);
    }

    private static double handedness(List<Outline> outlines, Vec centre, Vec direction) {
        return extent(outlines, centre, direction.turned(LEFT))
                + BEHIND_COUNTS * extent(outlines, centre, direction.turned(BEHIND));
    }

    private static double extent(List<Outline> outlines, Vec centre, Vec direction) {
        return Lists.mean(outlines, outline -> outline.vertex(foremost(outline, direction))
                .minus(centre)
                .dot(direction));
    }

    /** The vertex that lies farthest in a direction. */
    static int foremost(Outline outline, Vec direction) {
        int foremost = 0;
        double reach = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < outline.size(); i++) {
            double along = outline.x(i) * direction.x + outline.y(i) * direction.y;
            if (along > reach) {
                reach = along;
                foremost = i;
            }
        }
        return foremost;
    }
}
