package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Medians;

/** The outlines to average on each slice of one object. */
public final class SolidSlices {
    /**
     * A slice that was filled in counts this much beside a key, and less with the root of its
     * distance from one.
     */
    private static final double FILLED = 0.57;

    /** Experts differ by chance up to the first {@link #steadiness}, and by habit alone from the second. */
    private static final double UNSTEADY = 0.4;

    private static final double STEADY = 0.75;

    private final List<Solid> members;

    /**
     * How far the experts differ by habit, from 0 to 1. At 1 all slices count alike, or the surface would jump to
     * whoever drew each one.
     */
    private final double habit;

    /** The object begins and ends where half of the experts have it do so. */
    public final int first;

    public final int last;

    public SolidSlices(List<Solid> members) {
        this.members = members;
        List<Double> pairs = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            for (int j = 0; j < i; j++) {
                pairs.add(steadiness(members.get(j), members.get(i)));
            }
        }
        double steadiness =
                pairs.isEmpty() ? 0 : Lists.sorted(pairs, each -> each).get(pairs.size() / 2);
        habit = Math.max(0, Math.min(1, (steadiness - UNSTEADY) / (STEADY - UNSTEADY)));
        double[] weights = Lists.numbers(members, member -> member.track.weight());
        first = (int)
                Math.floor(Medians.weighted(Lists.numbers(members, member -> member.sections.firstKey()), weights));
        last = (int) Math.ceil(Medians.weighted(Lists.numbers(members, member -> member.sections.lastKey()), weights));
    }

    /** The outlines of the experts who have the object on a slice; or none, if half say that it is absent. */
    public List<Drawing> outlines(int slice) {
        List<Drawing> outlines = new ArrayList<>();
        for (Solid member : members) {
            if (member.sections.containsKey(slice)) {
                outlines.add(
                        member.section(slice).by(member.track.expert(), member.track.weight() * trust(member, slice)));
            }
        }
        // Those whose object reaches past this slice, and who have nothing on it, say that it is absent here.
        double absent = Lists.sum(
                members,
                member -> member.sections.containsKey(slice)
                                || slice < member.sections.firstKey()
                                || slice > member.sections.lastKey()
                        ? 0
                        : member.track.weight());
        return 2 * absent >= Lists.sum(members, member -> member.track.weight()) ? Collections.emptyList() : outlines;
    }

    /**
     * The least margin by which one expert draws wider than another on a slice, over the usual
     * margin.
     */
    private static double steadiness(Solid one, Solid other) {
        List<Double> margins = new ArrayList<>();
        for (Map.Entry<Integer, Region> section : one.sections.entrySet()) {
            Region second = other.sections.get(section.getKey());
            if (second != null) {
                margins.add(section.getValue().radius() - second.radius());
            }
        }
        Collections.sort(margins);
        double usual = margins.size() < 3 ? 0 : margins.get(margins.size() / 2);
        return usual == 0 ? 0 : margins.get(usual > 0 ? 0 : margins.size() - 1) / usual;
    }

    private double trust(Solid member, int slice) {
        int distance = member.track.keys.stream()
                .mapToInt(key -> Math.abs(key.slice - slice))
                .min()
                .orElse(0);
        return distance == 0 ? 1 : habit + (1 - habit) * FILLED / Math.sqrt(distance);
    }
}
