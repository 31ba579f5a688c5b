package org.meancontour.consensus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.meancontour.geometry.Cleanup;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.local.Match;
import org.meancontour.rpsv.Mean;
import org.meancontour.work.Lists;
import org.meancontour.work.Memo;

/** The mean of regions. Each part and hole is averaged on its own, and kept if most drew it. */
final class RegionMean {
    /** The means of all shells and holes, each shell before its holes. */
    final List<Mean> rings = new ArrayList<>();

    final Region region;

    /** How many parts and holes were left out, since too few drew them. */
    int dropped;

    private final Recipe recipe;
    private final int count;
    private final double totalWeight;

    RegionMean(List<Delineation> members, Recipe recipe) {
        this.recipe = recipe;
        count = members.size();
        totalWeight = Lists.sum(members, member -> member.weight);
        List<Delineation> parts = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Delineation member = members.get(k);
            for (Part part : member.region.parts()) {
                parts.add(new Delineation(member.name, "#" + k, member.weight, member.plane, part.region()));
            }
        }
        List<List<Delineation>> groups = parts.size() == count ? Collections.singletonList(parts) : majorities(parts);
        if (groups.isEmpty()) {
            // The parts do not overlap at all, so each expert's largest is taken to be the object.
            Collection<List<Delineation>> own =
                    Lists.group(parts, part -> part.expert).values();
            groups = Collections.singletonList(Lists.map(own, RegionMean::largest));
            dropped -= count;
        }
        List<Region> means = Lists.map(groups, this::meanOfPart);
        region = rings.size() == 1 ? means.get(0) : Cleanup.onGrid(Region.union(means));
    }

    /** For each ring, the match of each outline with the next. */
    List<Match> matches() {
        List<Match> matches = new ArrayList<>();
        for (Mean ring : rings) {
            int n = ring.matched.size();
            for (int k = 0; k < (n > 2 ? n : n - 1); k++) {
                matches.add(new Match(ring.matched.get(k), ring.matched.get((k + 1) % n)));
            }
        }
        return matches;
    }

    private static Delineation largest(List<Delineation> parts) {
        return Lists.best(parts, part -> part.region.area());
    }

    private Region meanOfPart(List<Delineation> parts) {
        Mean shell = meanOfShells(parts);
        Vec centre = shell.stations.centroid();
        List<Vec> ways =
                Lists.map(parts, part -> centre.minus(part.region.mainShell().centroid()));
        // Holes are compared where they lie, or, if the shells themselves lie apart, within them.
        boolean apart = ways.stream().anyMatch(way -> way.length() > shell.stations.radius() / 2);
        List<Delineation> holes = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            for (Outline hole : parts.get(k).region.holes()) {
                holes.add(parts.get(k).with(Region.inside(apart ? hole.moved(ways.get(k)) : hole)));
            }
        }
        List<Region> cut = Lists.map(majorities(holes), group -> meanOfShells(group).cleaned.region);
        return shell.cleaned.region.minus(Region.union(cut));
    }

    private Mean meanOfShells(List<Delineation> parts) {
        Mean mean = Mean.of(
                Lists.map(parts, part -> part.region.mainShell()),
                Lists.numbers(parts, part -> part.weight),
                recipe.method,
                recipe.exponent);
        rings.add(mean);
        return mean;
    }

    private List<List<Delineation>> majorities(List<Delineation> pieces) {
        if (pieces.isEmpty()) {
            return Collections.emptyList();
        }
        List<Clustering.Item> items = new Clustering(pieces, count / 2 + 1, new Memo<>(false)).items;
        List<List<Delineation>> groups = Lists.map(
                Lists.group(items, item -> item.cluster).values(), group -> Lists.map(group, item -> item.outline));
        List<List<Delineation>> kept =
                Lists.filter(groups, group -> Lists.sum(group, piece -> piece.weight) > totalWeight * (0.5 + 1e-9));
        dropped += pieces.size() - (int) Lists.sum(kept, List::size);
        return kept;
    }
}
