package org.meancontour.engine.stack;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.work.Lists;

/** The step Link between frames: which solid each one was on an earlier frame. Two or more with one mother are her daughters. */
public final class Lineages {
    public static final int NONE = -1;

    /** In radii: how far an object may move without overlapping its earlier place, and how far a daughter may. */
    private static final double FARTHEST = 4;

    private static final double FARTHEST_DAUGHTER = 2;

    /** Over the mother's volume: the bounds of a daughter's, and the most that all have together. */
    private static final double SMALLEST = 0.15;

    private static final double LARGEST = 0.85;
    private static final double TOGETHER = 1.6;

    private final List<TimedSolid> solids;
    private final Spacing spacing;
    private final int[] parents;

    /** Takes the solids of one channel. */
    public Lineages(List<TimedSolid> solids, Spacing spacing) {
        this.solids = solids;
        this.spacing = spacing;
        parents = new int[solids.size()];
        Arrays.fill(parents, NONE);
        Map<String, Integer> latest = new HashMap<>();
        List<Integer> before = Collections.emptyList();
        for (List<Integer> frame :
                new TreeMap<>(Lists.group(Lists.indices(solids.size()), i -> solids.get(i).frame)).values()) {
            frame.forEach(i -> parents[i] = latest.getOrDefault(solids.get(i).label, NONE));
            link(before, frame);
            frame.forEach(i -> latest.put(solids.get(i).label, i));
            latest.remove("");
            before = frame;
        }
    }

    public int parent(int solid) {
        return parents[solid];
    }

    /** For each solid that goes on, those that it goes on as. */
    public Map<Integer, List<Integer>> children() {
        return children(Lists.indices(parents.length));
    }

    private Map<Integer, List<Integer>> children(List<Integer> among) {
        return new TreeMap<>(Lists.group(Lists.filter(among, i -> parents[i] != NONE), this::parent));
    }

    private void link(List<Integer> before, List<Integer> frame) {
        Neighbours index = new Neighbours(before, i -> solids.get(i).bounds());
        Function<Integer, List<Integer>> near = i -> candidates(
                i,
                Lists.pick(
                        before,
                        index.near(
                                solids.get(i).bounds(),
                                FARTHEST * solids.get(i).radius(spacing) / Math.min(spacing.x, spacing.y))));
        for (int i : Lists.filter(frame, each -> parents[each] == NONE)) {
            parents[i] = likeliest(i, near.apply(i), FARTHEST_DAUGHTER);
        }
        children(frame).forEach(this::checkDivision);
        Set<Integer> taken = new HashSet<>(children(frame).keySet());
        for (int i : Lists.filter(frame, each -> parents[each] == NONE)) {
            parents[i] = likeliest(
                    i, Lists.filter(near.apply(i), other -> !taken.contains(other) && isNamesake(other, i)), FARTHEST);
            taken.add(parents[i]);
        }
    }

    private List<Integer> candidates(int solid, List<Integer> near) {
        return Lists.filter(
                near,
                other -> !solids.get(solid).label.isEmpty()
                        || !solids.get(other).kind.differsFrom(solids.get(solid).kind));
    }

    private boolean isNamesake(int one, int other) {
        return solids.get(one).label.equals(solids.get(other).label);
    }

    /** The candidate that shares most with a solid, or else the nearest within so many radii. */
    private int likeliest(int solid, List<Integer> candidates, double radii) {
        List<Integer> within = Lists.filter(candidates, other -> fit(solid, other) > -radii);
        return within.isEmpty() ? NONE : Lists.best(within, other -> fit(solid, other));
    }

    /** The volume that two share; or, if there is none, their distance in radii as a negative number. */
    private double fit(int solid, int earlier) {
        TimedSolid one = solids.get(solid);
        TimedSolid other = solids.get(earlier);
        double shared = one.shared(other);
        return shared > 0
                ? shared
                : -one.distance(other, spacing) / Math.max(one.radius(spacing), other.radius(spacing));
    }

    /** Unless their sizes are those of daughters, only the likeliest of a solid's children is linked to it, and only if it has its label. */
    private void checkDivision(int mother, List<Integer> children) {
        ToDoubleFunction<Integer> share = i -> solids.get(i).volume / solids.get(mother).volume;
        List<Integer> daughters = Lists.filter(children, i -> share.applyAsDouble(i) > SMALLEST);
        boolean divides = daughters.size() > 1
                && Lists.sum(daughters, share) < TOGETHER
                && daughters.stream().allMatch(i -> share.applyAsDouble(i) < LARGEST);
        List<Integer> namesakes = Lists.filter(children, i -> isNamesake(i, mother));
        int heir = namesakes.isEmpty() ? NONE : Lists.best(namesakes, i -> fit(i, mother));
        for (int child : children) {
            if (child != heir && !(divides && daughters.contains(child))) {
                parents[child] = NONE;
            }
        }
    }
}
