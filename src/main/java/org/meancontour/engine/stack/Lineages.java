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
    private static final int NONE = -1;

    /** In radii: how far an object may move without overlapping its earlier place, and how far a daughter may. */
    private static final double FARTHEST = 4;

    private static final double FARTHEST_DAUGHTER = 2;

    /** Over the mother's volume: the bounds of a daughter's, and the most that all have together. */
    private static final double SMALLEST = 0.15;

    private static final double LARGEST = 0.85;
    private static final double TOGETHER = 1.6;

    private final List<Solid> solids;
    private final Spacing spacing;
    private final int[] parents;

    /** Takes the solids of one channel. */
    public Lineages(List<Solid> solids, Spacing spacing) {
        this.solids = solids;
        this.spacing = spacing;
        parents = new int[solids.size()];
        Arrays.fill(parents, NONE);
        Map<String, Integer> latest = new HashMap<>();
        List<Integer> before = Collections.emptyList();
        for (List<Integer> frame : new TreeMap<>(Lists.group(
                        Lists.indices(solids.size()), i -> solids.get(i).frame()))
                .values()) {
            frame.forEach(i -> parents[i] = latest.getOrDefault(solids.get(i).track.label, NONE));
            link(before, frame);
            frame.forEach(i -> latest.put(solids.get(i).track.label, i));
            latest.remove("");
            before = frame;
        }
    }

    /** For each solid that goes on, those that it goes on as. */
    public Map<Integer, List<Integer>> children() {
        return children(Lists.indices(parents.length));
    }

    private Map<Integer, List<Integer>> children(List<Integer> among) {
        return new TreeMap<>(Lists.group(Lists.filter(among, i -> parents[i] != NONE), i -> parents[i]));
    }

    private void link(List<Integer> before, List<Integer> frame) {
        Neighbours index = new Neighbours(before, i -> solids.get(i).bounds());
        Function<Integer, List<Integer>> near = i -> candidates(
                i,
                Lists.pick(
                        before,
                        index.near(
                                solids.get(i).bounds(),
                                FARTHEST * radius(solids.get(i)) / Math.min(spacing.x, spacing.y))));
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
                other -> !solids.get(solid).track.label.isEmpty()
                        || !solids.get(other).track.kind.differsFrom(solids.get(solid).track.kind));
    }

    private boolean isNamesake(int one, int other) {
        return solids.get(one).track.label.equals(solids.get(other).track.label);
    }

    /** The candidate that shares most with a solid, or else the nearest within so many radii. */
    private int likeliest(int solid, List<Integer> candidates, double radii) {
        int best = NONE;
        double bestFit = -radii;
        for (int other : candidates) {
            double fit = fit(solid, other);
            if (fit > bestFit) {
                best = other;
                bestFit = fit;
            }
        }
        return best;
    }

    /** The radius of the sphere of equal volume, in calibrated units. */
    private double radius(Solid solid) {
        return Math.cbrt(3 * solid.voxels * spacing.x * spacing.y * spacing.z / (4 * Math.PI));
    }

    /** The volume that two share; or, if there is none, their distance in radii as a negative number. */
    private double fit(int solid, int earlier) {
        Solid one = solids.get(solid);
        Solid other = solids.get(earlier);
        double shared = one.shared(other);
        double apart = Math.hypot(
                spacing.scale(one.centre().minus(other.centre())).length(),
                spacing.z * (one.centreZ() - other.centreZ()));
        return shared > 0 ? shared : -apart / Math.max(radius(one), radius(other));
    }

    /** Unless their sizes are those of daughters, only the likeliest of a solid's children is linked to it, and only if it has its label. */
    private void checkDivision(int mother, List<Integer> children) {
        ToDoubleFunction<Integer> share = i -> solids.get(i).voxels / solids.get(mother).voxels;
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
