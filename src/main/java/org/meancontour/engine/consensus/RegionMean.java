package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.meancontour.engine.rpsv.Mean;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;
import org.meancontour.model.work.Ramp;

/** The mean of regions. Each part and hole is averaged on its own, and kept if most drew it. */
final class RegionMean {
    /** The means of all shells and holes, each shell before its holes. */
    final List<Mean> rings = new ArrayList<>();

    final Region region;

    /** How many parts and holes were left out, since too few drew them. */
    int dropped;

    private final MeanMethod meanMethod;
    private final int count;
    private final double totalWeight;

    RegionMean(List<Drawing> members, MeanMethod meanMethod) {
        this.meanMethod = meanMethod;
        count = members.size();
        totalWeight = Lists.sum(members, member -> member.weight);
        List<Drawing> parts = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Drawing member = members.get(k);
            for (Part part : Staircase.welded(member.region).parts()) {
                parts.add(Drawing.unnamed(0, part.region()).by("#" + k, member.weight));
            }
        }
        List<List<Drawing>> groups = parts.size() == count ? Collections.singletonList(parts) : majorities(parts);
        if (groups.isEmpty()) {
            // The parts do not overlap at all, so each expert's largest is taken to be the object.
            Collection<List<Drawing>> own =
                    Lists.group(parts, part -> part.expert).values();
            groups = Collections.singletonList(Lists.map(own, RegionMean::largest));
            dropped -= count;
        }
        List<Region> means = Lists.map(groups, this::meanOfPart);
        region = rings.size() == 1 ? means.get(0) : Cleanup.onGrid(Overlays.union(means));
    }

    /** How many times further the matched points lie from the mean than the outlines' boundaries do. */
    double slip(List<Region> outlines) {
        double slack = Lists.mean(outlines, Region::width) / 10;
        double powers = 0;
        double length = 0;
        for (Mean ring : rings) {
            for (Outline matched : ring.matched) {
                Vec shift = matched.centroid().minus(ring.stations.centroid());
                for (int j = 0; j < matched.size(); j++) {
                    Vec way = matched.vertex(j).minus(ring.stations.vertex(j)).minus(shift);
                    powers += matched.edgeLength(j) * Math.pow(way.dot(way), 2);
                    length += matched.edgeLength(j);
                }
            }
        }
        // The fourth power lets a short stretch that slips far stand out.
        double travel = Math.pow(powers / length, 0.25);
        if (travel < slack || region.isEmpty()) {
            return region.isEmpty() ? Double.POSITIVE_INFINITY : 0;
        }
        double apart = 0;
        for (int k = 0; k < outlines.size(); k++) {
            Region own = outlines.get(k);
            Region next = outlines.get((k + 1) % outlines.size());
            double shared = Overlap.estimate(own.moved(next.centroid().minus(own.centroid())), next)
                    .area();
            apart += (own.area() + next.area() - 2 * shared) / (own.perimeter() + next.perimeter()) / outlines.size();
        }
        // Outlines that differ much are matched far apart for good reason.
        return travel / (apart + slack) * Ramp.between(slack, slack / 2, apart);
    }

    private static Drawing largest(List<Drawing> parts) {
        return Lists.best(parts, part -> part.region.area());
    }

    private Region meanOfPart(List<Drawing> parts) {
        Mean shell = meanOfShells(parts);
        Vec centre = shell.stations.centroid();
        List<Vec> ways =
                Lists.map(parts, part -> centre.minus(part.region.mainShell().centroid()));
        // Holes are compared where they lie, or, if the shells themselves lie apart, within them.
        boolean apart = ways.stream().anyMatch(way -> way.length() > shell.stations.radius() / 2);
        List<Drawing> holes = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            for (Outline hole : parts.get(k).region.holes()) {
                holes.add(parts.get(k).with(Region.inside(apart ? hole.moved(ways.get(k)) : hole)));
            }
        }
        List<Region> cut = Lists.map(majorities(holes), group -> meanOfShells(group).cleaned.region);
        return Overlays.difference(shell.cleaned.region, Overlays.union(cut));
    }

    private Mean meanOfShells(List<Drawing> parts) {
        Mean mean = Mean.of(
                Lists.map(parts, part -> part.region.mainShell()),
                Lists.numbers(parts, part -> part.weight),
                meanMethod.method,
                meanMethod.exponent);
        rings.add(mean);
        return mean;
    }

    private List<List<Drawing>> majorities(List<Drawing> pieces) {
        if (pieces.isEmpty()) {
            return Collections.emptyList();
        }
        List<Clustering.Item> items = Clustering.of(pieces, count / 2 + 1, new Memo<>(false));
        List<List<Drawing>> groups = Lists.map(
                Lists.group(items, item -> item.cluster).values(), group -> Lists.map(group, item -> item.outline));
        List<List<Drawing>> kept =
                Lists.filter(groups, group -> Lists.sum(group, piece -> piece.weight) > totalWeight * (0.5 + 1e-9));
        dropped += pieces.size() - (int) Lists.sum(kept, List::size);
        return kept;
    }
}
