package org.meancontour.engine.blend;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Ramp;

/**
 * The position, angle and size of a {@link Motion}'s frame at each time. The path joins those of the neighbouring
 * gaps smoothly.
 */
final class MotionPath {
    private final Motion motion;
    private final List<Motion> before;
    private final List<Motion> after;

    private final PointPath growthShift;
    private final PointPath drift;
    private final PointPath turn;
    private final PointPath size;

    /** The path of a motion, given the motions of the gaps before and after it. */
    MotionPath(Motion motion, List<Motion> before, List<Motion> after, boolean smooth) {
        this.motion = motion;
        this.before = before;
        this.after = after;

        growthShift = path(each -> each.growthShift, smooth);
        drift = path(each -> each.drift, false);
        turn = path(each -> new Vec(each.angle, 0), false);
        size = path(each -> new Vec(each.radius * (each.growth - 1), 0), smooth);
    }

    /** Moves a ring from the frame into the image. */
    Outline place(Outline ring, double t) {
        return ring.placed(
                Vec.unit(turn.at(t).x), motion.start.plus(growthShift.at(t)).plus(drift.at(t)));
    }

    /** The share of the change of size that has happened. */
    double grown(double t) {
        return t + Ramp.between(0, 0.1, Math.abs(Math.log(motion.growth))) * (size.share(t) - t);
    }

    /** The path of one component of the motion, which may keep time with the growth. */
    private PointPath path(Function<Motion, Vec> chord, boolean grows) {
        return new PointPath(
                chord.apply(motion), grows ? motion.growth : 1, end(chord, grows, true), end(chord, grows, false));
    }

    private Vec velocity(Motion of, Function<Motion, Vec> chord, boolean grows, boolean atStart) {
        return chord.apply(of).times(PointPath.pace(grows ? of.growth : 1, atStart) / of.slices);
    }

    private PointPath.@Nullable End end(Function<Motion, Vec> chord, boolean grows, boolean atStart) {
        List<Motion> neighbours = atStart ? before : after;
        if (neighbours.isEmpty()) {
            return null;
        }
        Vec own = velocity(motion, chord, grows, atStart);
        Vec other =
                Vec.mean(neighbours, each -> velocity(each, chord, grows, !atStart), each -> each.radius * each.radius);
        Vec blended = PointPath.blend(own, motion.slices, other, neighbours.get(0).slices);
        return PointPath.End.of(blended.times(motion.slices), own.times(motion.slices));
    }
}
