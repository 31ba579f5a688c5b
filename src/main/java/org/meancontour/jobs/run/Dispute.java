package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.meancontour.engine.consensus.Consensus;
import org.meancontour.engine.consensus.MeanMethod;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/** The outlines that several experts drew of one thing, or of things that they cut up differently, and the objects that the consensus made of them. A decision is about all of it. */
public final class Dispute {
    /** Why it needs a decision; the most urgent first. */
    public enum Reason {
        REOPENED,
        TOO_FEW,
        MERGE_OR_SPLIT,
        CLASS,
        OUTLIER,
        POOR_AGREEMENT,
        NONE
    }

    /** Below this mean Dice with the consensus, agreement is poor. */
    private static final double POOR = 0.8;

    /** A hash of the experts' outlines. It changes with them, and not with the options. */
    public final String basis;

    /** Each expert's objects, each as its outlines. Outlines of unknown experts go by their own names. */
    public final Map<String, List<List<Drawing>>> drawn;

    /** The outlines of the consensus. */
    public final List<AveragedObject> objects;

    Dispute(String basis, List<List<Drawing>> pieces, List<AveragedObject> objects) {
        this.basis = basis;
        this.objects = Lists.frozen(objects);
        Map<String, List<List<Drawing>>> byExpert = new TreeMap<>();
        for (List<Drawing> piece : pieces) {
            Drawing first = piece.get(0);
            String author = first.anonymous() ? (byExpert.size() + 1) + ". " + first.name : first.expert;
            byExpert.computeIfAbsent(author, each -> new ArrayList<>()).add(piece);
        }
        drawn = Collections.unmodifiableMap(byExpert);
    }

    private List<List<Drawing>> pieces() {
        return Lists.flatMap(drawn.values(), own -> own);
    }

    public List<Drawing> outlines() {
        return Lists.flatMap(pieces(), piece -> piece);
    }

    /** The outline that shows it best. */
    public Drawing largest() {
        return Lists.best(Lists.join(outlines(), Lists.flatMap(consensus(), own -> own)), each -> each.region.area());
    }

    /** The objects of the consensus, each as its outlines. */
    private List<List<Drawing>> consensus() {
        return Lists.map(
                Lists.group(objects, each -> each.number).values(),
                own -> Lists.map(
                        own, each -> each.members.get(0).with(each.region).of(each.kind)));
    }

    public Reason reason() {
        Set<Integer> counts = Lists.distinct(drawn.values(), List::size);
        if (counts.size() > 1 || (objects.isEmpty() && !counts.contains(1))) {
            return Reason.MERGE_OR_SPLIT;
        }
        if (objects.isEmpty()) {
            return Reason.TOO_FEW;
        }
        Set<String> averaged = new HashSet<>();
        for (AveragedObject object : objects) {
            if (object.members.stream().anyMatch(member -> member.kind.differsFrom(object.kind))) {
                return Reason.CLASS;
            }
            object.consensus
                    .kept(object.members)
                    .forEach(member -> averaged.add(member.anonymous() ? member.name : member.expert));
        }
        return averaged.size() < drawn.size() && hasOutlier()
                ? Reason.OUTLIER
                : dice() < POOR ? Reason.POOR_AGREEMENT : Reason.NONE;
    }

    /** Whether some outline was left out of the mean, or matched none. */
    private boolean hasOutlier() {
        Set<Annotation> kept = Lists.distinct(
                Lists.flatMap(objects, each -> each.consensus.kept(each.members)), member -> member.annotation);
        return pieces().stream().anyMatch(piece -> piece.stream().noneMatch(each -> kept.contains(each.annotation)));
    }

    /** The Dice of the experts with the consensus, over all its outlines; NaN if it has none. */
    public double dice() {
        double shared = 0;
        double total = 0;
        for (AveragedObject object : objects) {
            for (Drawing member : object.members) {
                shared += Overlap.exact(member.region, object.region).area();
                total += member.region.area() + object.region.area();
            }
        }
        return 2 * shared / total;
    }

    /** The objects to accept: the consensus; or else the mean of the few outlines; or else those of the expert who agrees best with the others. */
    List<List<Drawing>> proposal(MeanMethod method) {
        if (!objects.isEmpty()) {
            return consensus();
        }
        List<Drawing> mean = new ArrayList<>();
        boolean oneObject = drawn.size() > 1 && pieces().size() == drawn.size();
        for (List<Drawing> plane : Lists.group(outlines(), each -> each.plane).values()) {
            if (oneObject && 2 * plane.size() >= drawn.size()) {
                mean.add(plane.get(0)
                        .with(plane.size() == 1 ? plane.get(0).region : new Consensus(plane, method).region));
            }
        }
        mean.removeIf(each -> each.region.isEmpty());
        ObjectClass kind = ObjectClass.ofMost(outlines(), each -> each.kind, each -> each.weight);
        mean.replaceAll(each -> each.of(kind));
        return mean.isEmpty()
                ? Lists.best(drawn.values(), own -> Lists.mean(own, this::support))
                : Collections.singletonList(mean);
    }

    /** The sum of an object's Dice with all outlines, on its usual plane. */
    private double support(List<Drawing> piece) {
        return Lists.mean(
                piece,
                own -> Lists.sum(
                        outlines(),
                        other -> other.plane.equals(own.plane)
                                ? Overlap.estimate(own.region, other.region).dice()
                                : 0));
    }
}
