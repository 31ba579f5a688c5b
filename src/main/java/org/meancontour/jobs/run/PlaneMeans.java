package org.meancontour.jobs.run;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.consensus.Consensus;
import org.meancontour.engine.consensus.MeanMethod;
import org.meancontour.engine.consensus.PackedObjects;
import org.meancontour.engine.consensus.PlaneVote;
import org.meancontour.engine.settle.Settling;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** The consensus of groups of outlines, each on one plane, fitted to their neighbours there. */
final class PlaneMeans {
    final MeanMethod meanMethod;
    private final Workers workers;
    private final RunCache cache;
    private final boolean settles;

    /** The consensus of one group of matched outlines. */
    static final class Mean {
        final List<Drawing> members;
        final Consensus consensus;
        final Region region;
        final ObjectClass kind;

        /** Whether it was decided with its whole plane, place by place. */
        final boolean voted;

        Mean(PlaneVote.Voted voted) {
            members = voted.members;
            consensus = voted.consensus;
            region = consensus.region;
            kind = voted.kind;
            this.voted = true;
        }

        Mean(List<Drawing> members, Consensus consensus, Region region) {
            this.members = members;
            this.consensus = consensus;
            this.region = region;
            voted = false;
            kind = ObjectClass.ofMost(members, member -> member.kind, member -> member.weight);
        }
    }

    PlaneMeans(UsableOutlines input, Settings settings, Workers workers, RunCache cache) {
        meanMethod = new MeanMethod(
                settings.engine.method, settings.engine.exponent, !settings.averaging.keepOutliers, input.arePainted());
        this.workers = workers;
        this.cache = cache;
        settles = !input.sharesNames();
    }

    List<Mean> of(List<List<Drawing>> groups) {
        List<Consensus> means = workers.map(groups, this::consensus);
        List<Region> regions = Lists.map(means, mean -> mean.region);
        List<List<Integer>> near = Settling.groups(
                settles ? groups.size() : 0,
                i -> groups.get(i).get(0).plane,
                i -> bounds(regions.get(i), groups.get(i)),
                i -> Settling.reach(regions.get(i)),
                (i, j) -> true);
        List<List<Region>> fitted = workers.map(near, own -> fit(Lists.pick(groups, own), Lists.pick(regions, own)));
        for (int g = 0; g < near.size(); g++) {
            Lists.put(regions, near.get(g), fitted.get(g));
        }
        return Lists.map(Lists.indices(groups.size()), i -> new Mean(groups.get(i), means.get(i), regions.get(i)));
    }

    private static Envelope bounds(Region mean, List<Drawing> members) {
        Envelope bounds = Region.bounds(Lists.map(members, member -> member.region));
        bounds.expandToInclude(mean.bounds());
        return bounds;
    }

    private Consensus consensus(List<Drawing> members) {
        List<Map.Entry<Region, Double>> shapes =
                Lists.map(members, member -> new AbstractMap.SimpleImmutableEntry<>(member.region, member.weight));
        return cache.consensus.get(shapes, () -> new Consensus(members, meanMethod));
    }

    private List<Region> fit(List<List<Drawing>> objects, List<Region> means) {
        List<Region> all =
                Lists.join(means, Lists.flatMap(objects, members -> Lists.map(members, member -> member.region)));
        return cache.fittedMeans.get(all, () -> PackedObjects.fit(objects, means));
    }
}
