package org.meancontour.fronts.plugin.live;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.jobs.run.Dispute;
import org.meancontour.jobs.run.Disputes;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Decision;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.EarlierConsensus;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;
import org.meancontour.model.work.Refusal;

/** What a person can decide about a consensus. Each decision is a change of the stored ROIs, so it is saved and undone with them. */
public final class ConsensusEdits {
    /** What needs a decision, the worst first. */
    public final List<Dispute> queue;

    private final RoiStore store;
    private final AveragingResult result;
    private final Disputes disputes;
    private final Map<Dispute, Dispute.Reason> reasons = new HashMap<>();
    private final Memo<RoiSnapshot, Annotation> converted = new Memo<>(true);
    private final Map<Annotation, Roi> rois = new HashMap<>();
    private Map<Annotation, Integer> numbers = Collections.emptyMap();
    private Map<Dispute, List<Annotation>> sorted = Collections.emptyMap();

    /** Puts the result into the store, in place of the consensus that it holds. Decided ROIs stay as they are. */
    public ConsensusEdits(RoiStore store, AveragingResult result) {
        this.store = store;
        this.result = result;
        disputes = result.disputes;
        Map<Dispute, Double> ranks = new HashMap<>();
        for (Dispute each : disputes.all) {
            reasons.put(each, result.decisions.isReopened(each) ? Dispute.Reason.REOPENED : each.reason());
            // Of what has no object, that which most experts drew comes first.
            ranks.put(each, each.objects.isEmpty() ? -each.drawn.size() : each.dice());
        }
        List<Dispute> doubtful = Lists.filter(disputes.all, each -> reason(each) != Dispute.Reason.NONE);
        doubtful.sort(Comparator.comparing(this::reason).thenComparingDouble(each -> ranks.getOrDefault(each, 0.0)));
        queue = Lists.frozen(doubtful);
        List<Annotation> present = read();
        Set<List<Object>> held = Lists.distinct(present, ConsensusEdits::look);
        Set<List<Object>> standing = Lists.distinct(result.kept(), ConsensusEdits::look);
        List<Roi> added = Lists.map(Lists.filter(result.kept(), each -> !held.contains(look(each))), Rois::of);
        added.addAll(Lists.map(result.made(), Rois::of));
        store.exchange(Lists.map(Lists.filter(present, each -> !standing.contains(look(each))), rois::get), added);
        refresh();
    }

    private static List<Object> look(Annotation each) {
        return Arrays.asList(each.name, each.position, each.region, each.provenance);
    }

    private List<Annotation> read() {
        rois.clear();
        List<Annotation> all = new ArrayList<>();
        for (Roi roi : store.all()) {
            RoiSnapshot snapshot = RoiSnapshot.of(roi);
            Annotation annotation = converted.get(snapshot, snapshot::annotation);
            // A ROI that is there twice must be two annotations.
            all.add(rois.containsKey(annotation) ? snapshot.annotation() : annotation);
            rois.put(all.get(all.size() - 1), roi);
        }
        converted.sweep();
        return EarlierConsensus.among(all);
    }

    /** Looks at the store again, and returns the disputes whose ROIs have changed. */
    public List<Dispute> refresh() {
        Map<Dispute, List<Annotation>> before = sorted;
        numbers = EarlierConsensus.numbers(read());
        sorted = disputes.sort(numbers);
        return Lists.filter(disputes.all, each -> !Objects.equals(before.get(each), sorted.get(each)));
    }

    public Dispute.Reason reason(Dispute dispute) {
        return reasons.getOrDefault(dispute, Dispute.Reason.NONE);
    }

    private List<Annotation> stored(Dispute dispute) {
        return sorted.getOrDefault(dispute, Collections.emptyList());
    }

    public Decision decision(Dispute dispute) {
        return disputes.decision(dispute, stored(dispute), true);
    }

    /** The entries of the queue that are not decided. */
    public List<Dispute> open() {
        return Lists.filter(queue, each -> decision(each) == Decision.NONE);
    }

    List<Roi> rois(Dispute dispute) {
        return Lists.map(stored(dispute), rois::get);
    }

    private List<ResultOutline> areas(Collection<Annotation> some) {
        return Lists.map(
                Lists.filter(some, each -> !each.region.isEmpty()),
                each -> disputes.asOutline(each, numbers.getOrDefault(each, 0)));
    }

    /** All outlines of the consensus as it stands. */
    List<ResultOutline> outlines() {
        return areas(numbers.keySet());
    }

    /** The outlines that a dispute has; or if it has none, those that it would get. */
    public List<ResultOutline> outlines(Dispute dispute) {
        List<ResultOutline> own = areas(stored(dispute));
        return own.isEmpty() ? made(dispute, disputes.proposal(dispute), Decision.NONE) : own;
    }

    private int highest(Collection<Annotation> besides) {
        return numbers.entrySet().stream()
                .filter(each -> !besides.contains(each.getKey()))
                .mapToInt(Map.Entry::getValue)
                .max()
                .orElse(0);
    }

    private List<ResultOutline> made(Dispute dispute, List<List<Drawing>> objects, Decision decision) {
        return disputes.outlines(dispute, objects, decision, highest(stored(dispute)));
    }

    private void put(List<Dispute> decided, Function<Dispute, List<ResultOutline>> outlines) {
        store.exchange(
                Lists.flatMap(decided, this::rois), Lists.map(Lists.flatMap(decided, outlines::apply), Rois::of));
        refresh();
    }

    private void put(Dispute dispute, List<ResultOutline> outlines) {
        put(Collections.singletonList(dispute), each -> outlines);
    }

    /** An outline with a decision, unless it has one that says more. */
    private ResultOutline decided(Dispute dispute, ResultOutline outline, Decision least) {
        Decision own = outline.standing.decision;
        return disputes.decided(
                Optional.of(dispute), outline, outline.standing.object, own.compareTo(least) > 0 ? own : least);
    }

    private List<ResultOutline> accepted(Dispute dispute) {
        return Lists.map(outlines(dispute), each -> decided(dispute, each, Decision.ACCEPTED));
    }

    public void accept(Dispute dispute) {
        put(dispute, accepted(dispute));
    }

    public void reject(Dispute dispute) {
        put(dispute, disputes.rejection(dispute));
    }

    /** Accepts all that is open. What the consensus left out is either added, or rejected. */
    public void acceptRest(boolean addsLeftOut) {
        List<Dispute> leftOut = Lists.filter(open(), this::isLeftOut);
        put(Lists.filter(open(), each -> !isLeftOut(each)), this::accepted);
        if (addsLeftOut) {
            leftOut.forEach(this::accept);
        } else {
            put(leftOut, disputes::rejection);
        }
    }

    boolean isLeftOut(Dispute dispute) {
        return dispute.objects.isEmpty() && stored(dispute).stream().noneMatch(each -> each.isArea);
    }

    /** Takes all that one expert drew. */
    public void take(Dispute dispute, String expert) {
        List<List<Drawing>> own = dispute.drawn.get(expert);
        if (own == null) {
            throw new Refusal(expert + " drew nothing here. Take another expert's outline, or reject it.");
        }
        put(dispute, made(dispute, own, Decision.TAKEN));
    }

    /** Goes back to what was proposed, and accepts that. */
    public void takeProposal(Dispute dispute) {
        put(dispute, made(dispute, disputes.proposal(dispute), Decision.ACCEPTED));
    }

    /** The classes of the experts, and those that were given since. */
    List<ObjectClass> classes() {
        Set<ObjectClass> all = new LinkedHashSet<>(result.meant.classes.all);
        outlines().forEach(each -> all.add(each.kind));
        return Lists.filter(all, ObjectClass::isKnown);
    }

    /** A new class gets its name as its value if that is a number, and else the next. */
    private ObjectClass kind(String name) {
        List<ObjectClass> known = classes();
        long value = name.matches("[1-9]\\d{0,8}")
                ? Long.parseLong(name)
                : 1 + known.stream().mapToLong(each -> each.value).max().orElse(0);
        ObjectClass fresh = name.isEmpty() ? ObjectClass.NONE : new ObjectClass(name, value);
        return known.stream()
                .filter(each -> each.name.equalsIgnoreCase(name))
                .findFirst()
                .orElse(fresh);
    }

    public void classify(Dispute dispute, String name) {
        ObjectClass kind = kind(name);
        put(
                dispute,
                Lists.map(outlines(dispute), each -> decided(dispute, each.of(kind, each.tint), Decision.CLASSIFIED)));
    }

    /** Whether a region is a dispute's object drawn anew, on whichever plane. */
    boolean liesOn(Dispute dispute, Region region) {
        return outlines(dispute).stream()
                .anyMatch(each -> Overlap.estimate(each.region, region).containment() > 0.5);
    }

    /** Puts a region in place of the outline on its plane that it overlaps most. On a plane without one, the largest object gets it. */
    public void edit(Dispute dispute, Region region, Plane plane) {
        List<ResultOutline> all = accepted(dispute);
        List<ResultOutline> here = Lists.filter(all, each -> each.plane.showsOn(plane));
        ResultOutline old = here.isEmpty()
                ? Lists.best(all, each -> each.region.area())
                : Lists.best(here, each -> Overlap.estimate(each.region, region).dice());
        if (!here.isEmpty()) {
            all.remove(old);
        }
        ResultOutline shape =
                new ResultOutline(old.name, here.isEmpty() ? placed(plane) : old.plane, region, Mark.CONSENSUS);
        all.add(decided(dispute, shape.of(old.kind, old.tint).with(old.standing), Decision.EDITED));
        put(dispute, all);
    }

    /** A plane of the image without the coordinates that the experts' outlines leave open. */
    private Plane placed(Plane plane) {
        Plane like = result.input.outlines.isEmpty() ? plane : result.input.outlines.get(0).plane;
        return new Plane(
                like.c == 0 ? 0 : Math.max(1, plane.c),
                like.z == 0 ? 0 : plane.z,
                like.t == 0 ? 0 : Math.max(1, plane.t));
    }

    /** Adds an object that all missed. If it overlaps an added one on the slice before or after, it is a slice of that. */
    public void add(Region region, Plane plane, String className) {
        Plane place = placed(plane);
        int number = disputes.lastNumber(highest(Collections.emptySet())) + 1;
        for (ResultOutline other : Lists.filter(outlines(), each -> each.standing.decision == Decision.ADDED)) {
            boolean beside =
                    Math.abs(other.plane.z - place.z) == 1 && other.plane.c == place.c && other.plane.t == place.t;
            number = beside && Overlap.estimate(other.region, region).area() > 0 ? other.standing.object : number;
        }
        ResultOutline shape =
                new ResultOutline(OutlineNames.consensus(number), place, region, Mark.CONSENSUS).of(kind(className), 0);
        store.exchange(
                Collections.emptyList(),
                Collections.singletonList(Rois.of(disputes.decided(Optional.empty(), shape, number, Decision.ADDED))));
        refresh();
    }
}
