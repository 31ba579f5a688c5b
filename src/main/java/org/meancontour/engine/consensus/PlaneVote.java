package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.IntSet;
import org.meancontour.model.work.Lists;

/**
 * The consensus of a whole plane, found place by place. It serves label images whose regions are no objects that each
 * expert drew once: maps of classes, regions that tile the image, and planes that some expert did not judge in full.
 */
public final class PlaneVote {
    /** The Dice coefficient from which an outline of another class counts as an expert's outline of a region. */
    private static final double SAME_REGION = 0.5;

    /** A blob with less than this share of its outlines' area is no object that anyone drew. */
    private static final double CRUMB = 0.25;

    /** The regions that won, each with the outlines of the experts who drew it. */
    public final List<Voted> objects;

    /** The outlines that are in no object. */
    public final List<Drawing> unmatched;

    /** The places at which classes tied, with their areas. */
    public final Map<String, Double> ties;

    /** One region of the consensus. */
    public static final class Voted {
        public final ObjectClass kind;
        public final Consensus consensus;
        public final List<Drawing> members;

        Voted(ObjectClass kind, Consensus consensus, List<Drawing> members) {
            this.kind = kind;
            this.consensus = consensus;
            this.members = Lists.frozen(members);
        }
    }

    private PlaneVote(List<Voted> objects, List<Drawing> outlines, Map<String, Double> ties) {
        this.objects = Lists.frozen(objects);
        Set<Drawing> used = new HashSet<>(Lists.flatMap(objects, object -> object.members));
        unmatched = Lists.frozen(Lists.filter(outlines, outline -> !used.contains(outline)));
        this.ties = Collections.unmodifiableMap(ties);
    }

    /** Gives one object for each class. An expert's outline of it is all that they gave that class. */
    public static PlaneVote ofClasses(List<Drawing> pieces, Panel panel, MeanMethod meanMethod) {
        List<Drawing> outlines = Lists.map(
                Lists.group(pieces, piece -> Arrays.asList(piece.expert, piece.kind.name))
                        .values(),
                own -> own.size() == 1
                        ? own.get(0)
                        : own.get(0).with(Overlays.union(Lists.map(own, piece -> piece.region))));
        Ballot ballot = new Ballot(outlines, panel, outlines.get(0).plane);
        ClassVote vote = new ClassVote(ballot, panel.needed);
        List<Region> regions = ballot.regions(vote.claims, vote.classes.size());
        List<Drawing> lost = Lists.filter(outlines, outline -> regions.get(vote.classes.indexOf(outline.kind))
                .isEmpty());
        List<Voted> objects = new ArrayList<>();
        for (int k :
                Lists.filter(Lists.indices(regions.size()), i -> !regions.get(i).isEmpty())) {
            List<Drawing> members = Lists.filter(outlines, outline -> outline.kind.equals(vote.classes.get(k)));
            Set<String> experts = Lists.distinct(members, member -> member.expert);
            for (Drawing other : Lists.filter(
                    lost, each -> Overlap.estimate(each.region, regions.get(k)).dice() >= SAME_REGION)) {
                members.addAll(experts.add(other.expert) ? Collections.singleton(other) : Collections.emptySet());
            }
            objects.add(new Voted(vote.classes.get(k), new Consensus(regions.get(k), meanMethod), members));
        }
        return new PlaneVote(objects, outlines, vote.ties);
    }

    /**
     * Gives one object for each region between the borders that most drew. An expert's outline of it is their
     * likest.
     */
    public static PlaneVote ofRegions(List<Drawing> outlines, Panel panel, MeanMethod meanMethod) {
        Ballot ballot = new Ballot(outlines, panel, outlines.get(0).plane);
        BorderVote vote = new BorderVote(ballot, panel.needed);
        List<Map<Integer, Double>> shared = Lists.map(Lists.indices(vote.count), i -> new TreeMap<>());
        for (int face = 1; face < vote.owners.length; face++) {
            for (int outline : vote.owners[face] >= 0 ? ballot.votes[face] : new int[0]) {
                shared.get(vote.owners[face]).merge(outline, ballot.faces.area(face), Double::sum);
            }
        }
        List<Region> regions = ballot.regions(
                Arrays.stream(vote.owners).mapToObj(IntSet.EMPTY::with).toArray(IntSet[]::new), vote.count);
        List<Integer> present =
                Lists.filter(Lists.indices(regions.size()), i -> !regions.get(i).isEmpty());
        List<List<Drawing>> members = members(Lists.pick(regions, present), Lists.pick(shared, present), outlines);
        List<Voted> objects = new ArrayList<>();
        for (int k : present) {
            // A region that every expert drew as part of a larger one must still cover its place.
            List<Drawing> own = members.get(objects.size());
            objects.add(voted(
                    regions.get(k), own.isEmpty() ? likest(regions.get(k), shared.get(k), outlines) : own, meanMethod));
        }
        return new PlaneVote(objects, outlines, Collections.emptyMap());
    }

    /** Gives one object for each blob of the places that most painted in their masks. */
    public static PlaneVote ofBlobs(List<Drawing> outlines, Panel panel, MeanMethod meanMethod) {
        Ballot ballot = new Ballot(outlines, panel, outlines.get(0).plane);
        ClassVote vote = new ClassVote(ballot, panel.needed);
        Neighbours index = new Neighbours(outlines, outline -> outline.region.bounds());
        List<Region> blobs =
                Lists.map(Lists.flatMap(ballot.regions(vote.claims, vote.classes.size()), Region::parts), Part::region);
        List<Map<Integer, Double>> shared = new ArrayList<>();
        for (Region blob : blobs) {
            Map<Integer, Double> own = new TreeMap<>();
            index.meeting(blob.bounds())
                    .forEach(i -> own.put(
                            i, Overlap.estimate(blob, outlines.get(i).region).area()));
            own.values().removeIf(area -> area == 0);
            shared.add(own);
        }
        List<List<Drawing>> members = members(blobs, shared, outlines);
        Map<Integer, List<Region>> parts = new TreeMap<>();
        for (int k = 0; k < blobs.size(); k++) {
            List<Drawing> over = likest(blobs.get(k), shared.get(k), outlines);
            List<Drawing> own = members.get(k);
            boolean whole = own.size() >= (panel.needed == 1 ? 1 : 2)
                    && blobs.get(k).area() >= CRUMB * Lists.mean(own, outline -> outline.region.area());
            // A crumb is where outlines of other things happen to meet. If all painted it, it goes with those things.
            int host = whole
                    ? k
                    : over.size() < panel.experts.size()
                            ? -1
                            : Lists.best(Lists.indices(blobs.size()), i -> Lists.filter(over, members.get(i)::contains)
                                    .size());
            if (host >= 0 && !members.get(host).isEmpty()) {
                parts.computeIfAbsent(host, each -> new ArrayList<>()).add(blobs.get(k));
            }
        }
        return new PlaneVote(
                Lists.map(
                        parts.entrySet(),
                        object -> voted(
                                Region.of(Lists.flatMap(object.getValue(), Region::parts)),
                                members.get(object.getKey()),
                                meanMethod)),
                outlines,
                vote.ties);
    }

    /** For each region, the experts' likest outlines. An outline counts only in the region that has most of it. */
    private static List<List<Drawing>> members(
            List<Region> regions, List<Map<Integer, Double>> shared, List<Drawing> outlines) {
        Map<Integer, Integer> homes = new HashMap<>();
        for (int k = 0; k < regions.size(); k++) {
            for (int outline : shared.get(k).keySet()) {
                homes.merge(
                        outline,
                        k,
                        (one, other) -> shared.get(other).getOrDefault(outline, 0.0)
                                        > shared.get(one).getOrDefault(outline, 0.0)
                                ? other
                                : one);
            }
        }
        List<List<Drawing>> members = new ArrayList<>();
        for (int k : Lists.indices(regions.size())) {
            Map<Integer, Double> own = new TreeMap<>(shared.get(k));
            own.keySet().removeIf(outline -> homes.getOrDefault(outline, k) != k);
            members.add(likest(regions.get(k), own, outlines));
        }
        return members;
    }

    private static Voted voted(Region region, List<Drawing> members, MeanMethod meanMethod) {
        return new Voted(
                ObjectClass.ofMost(members, member -> member.kind, member -> member.weight),
                new Consensus(region, meanMethod),
                members);
    }

    /** Each expert's outline that is most like a region, given the area that it shares with each outline by index. */
    private static List<Drawing> likest(Region region, Map<Integer, Double> shared, List<Drawing> outlines) {
        ToDoubleFunction<Integer> dice = i -> shared.getOrDefault(i, 0.0)
                / (region.area() + outlines.get(i).region.area());
        Collection<List<Integer>> byExpert = Lists.group(
                        Lists.filter(shared.keySet(), i -> i >= 0), i -> outlines.get(i).expert)
                .values();
        return Lists.map(byExpert, own -> outlines.get(Lists.best(own, dice)));
    }
}
