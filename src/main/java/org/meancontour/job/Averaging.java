package org.meancontour.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meancontour.consensus.Consensus;
import org.meancontour.consensus.Delineation;
import org.meancontour.consensus.Matching;
import org.meancontour.consensus.PackedObjects;
import org.meancontour.consensus.Recipe;
import org.meancontour.geometry.Neighbours;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.io.Drawn;
import org.meancontour.io.Figure;
import org.meancontour.io.LabelImage;
import org.meancontour.io.Mark;
import org.meancontour.io.NewRoi;
import org.meancontour.io.Table;
import org.meancontour.packing.Packing;
import org.meancontour.rpsv.Mean;
import org.meancontour.rpsv.Method;
import org.meancontour.work.Lists;
import org.meancontour.work.Workers;

/** Matches the outlines of one image into objects, and finds the consensus of each. */
final class Averaging extends Outcome {
    /** One object. */
    static final class Found {
        final int number;
        final Plane plane;
        final List<Delineation> members;
        final Consensus consensus;

        /** The consensus, fitted to its neighbours. */
        final Region region;

        Found(int number, List<Delineation> members, Consensus consensus, Region region) {
            this.region = region;
            this.number = number;
            this.plane = members.get(0).plane;
            this.members = members;
            this.consensus = consensus;
        }

        String name() {
            return "consensus " + number;
        }
    }

    /** The outlines of an object, equal if their shapes and weights are. */
    static final class Members {
        final List<Delineation> outlines;
        private final Vec centre;

        Members(List<Delineation> outlines) {
            this.outlines = outlines;
            centre =
                    Vec.mean(
                            outlines,
                            outline -> outline.region.parts().get(0).shell.centroid(),
                            outline -> 1);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Members)
                    || ((Members) other).outlines.size() != outlines.size()) {
                return false;
            }
            for (int i = 0; i < outlines.size(); i++) {
                Delineation theirs = ((Members) other).outlines.get(i);
                if (!outlines.get(i).region.equals(theirs.region)
                        || outlines.get(i).weight != theirs.weight) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int hashCode() {
            return outlines.get(0).region.hashCode();
        }
    }

    final List<String> experts;
    final List<Found> objects = new ArrayList<>();
    final Map<Delineation, Matching.Reason> unmatched = new LinkedHashMap<>();
    private @Nullable AgreementTables tables;

    Averaging(Intake intake, List<String> names, Settings settings, Workers workers, Cache cache) {
        super(intake, settings, workers, cache);
        if (!intake.earlier.isEmpty()) {
            notes.add(
                    "Not averaged, as an earlier run made them: "
                            + count(intake.earlier.size(), "consensus ROI")
                            + ".");
        }
        // Images on which every expert found nothing are common in a project, and no fault.
        boolean blank =
                intake.sets.size() > 1 && intake.sets.stream().allMatch(set -> set.rois.isEmpty());
        if (intake.entries.size() < (settings.minExperts == 1 ? 1 : 2) && !blank) {
            throw intake.refusal(
                    "Averaging needs at least two outlines, and "
                            + intake.source()
                            + " gave "
                            + intake.entries.size()
                            + ". Add the other experts' outlines; in the ROI Manager, select all"
                            + " that belong together, or none.");
        }
        Identities identities = Identities.of(intake, names, settings, cache);
        experts = identities.experts;
        if (!experts.isEmpty()) {
            intake.noteNested(identities.ofOutlines);
        }
        int needed =
                settings.minExperts > 0 ? settings.minExperts : Math.max(2, experts.size() / 2 + 1);
        average(match(delineations(identities), needed));
        unmatched.forEach(
                (outline, reason) ->
                        notes.add(
                                explain(reason, needed),
                                outline
                                        + (outline.plane.equals(Plane.NONE)
                                                ? ""
                                                : " on " + outline.plane)));
        if (objects.isEmpty() && !blank) {
            throw intake.refusal(
                    "No object in "
                            + intake.source()
                            + " has "
                            + needed
                            + " matching outlines. If all are of one object, use the option"
                            + " one_object; to accept fewer, lower min_experts.");
        }
    }

    private List<Delineation> delineations(Identities identities) {
        if (intake.sets.size() == 1 && !settings.weights.isEmpty()) {
            settings.checkWeights(
                    experts.isEmpty()
                            ? Lists.distinct(intake.entries, entry -> entry.name)
                            : experts);
        }
        return Lists.map(
                Lists.indices(intake.entries.size()),
                i -> {
                    Intake.Entry entry = intake.entries.get(i);
                    String expert = identities.ofOutlines.get(i);
                    return new Delineation(
                            entry.name,
                            expert,
                            settings.weights.getOrDefault(
                                    expert.isEmpty() ? entry.name : expert, 1.0),
                            entry.plane,
                            entry.roi.region);
                });
    }

    /** Returns the objects plane by plane, and from the top down. */
    private List<Members> match(List<Delineation> outlines, int needed) {
        List<List<Delineation>> planes =
                new ArrayList<>(
                        new TreeMap<>(Lists.group(outlines, outline -> outline.plane)).values());
        List<Members> groups = new ArrayList<>();
        for (Matching matching :
                workers.within(1)
                        .map(planes, plane -> Identities.match(plane, needed, settings, cache))) {
            List<Members> onPlane = Lists.map(matching.objects, Members::new);
            onPlane.sort(
                    (a, b) ->
                            a.centre.y != b.centre.y
                                    ? Double.compare(a.centre.y, b.centre.y)
                                    : Double.compare(a.centre.x, b.centre.x));
            groups.addAll(onPlane);
            unmatched.putAll(matching.unmatched);
            matching.united.forEach(
                    piece ->
                            notes.add(
                                    "Counted with their expert's outline of the object that another"
                                            + " expert drew them as part of",
                                    piece.toString()));
        }
        return groups;
    }

    private void average(List<Members> groups) {
        Recipe recipe = new Recipe(settings.method, settings.exponent, !settings.keepOutliers);
        List<Consensus> means =
                workers.map(
                        groups,
                        group ->
                                cache.consensus.get(
                                        group, () -> new Consensus(group.outlines, recipe)));
        List<Region> fitted = fitNeighbours(groups, means);
        for (int i = 0; i < groups.size(); i++) {
            Found object =
                    new Found(
                            objects.size() + 1,
                            groups.get(i).outlines,
                            means.get(i),
                            fitted.get(i));
            if (object.region.isEmpty()) {
                object.members.forEach(outline -> unmatched.put(outline, Matching.Reason.VANISHES));
                continue;
            }
            objects.add(object);
            made.add(new NewRoi(object.name(), object.plane, object.region, Mark.CONSENSUS, 0));
            report(object);
        }
    }

    private List<Region> fitNeighbours(List<Members> objects, List<Consensus> means) {
        List<Region> regions = Lists.map(means, mean -> mean.region);
        List<Integer> solid =
                Lists.filter(Lists.indices(means.size()), i -> !regions.get(i).isEmpty());
        List<List<Integer>> groups = new ArrayList<>();
        for (List<Integer> plane :
                Lists.group(solid, i -> objects.get(i).outlines.get(0).plane).values()) {
            for (List<Integer> group : Packing.groups(plane, i -> Packing.reach(regions.get(i)))) {
                groups.add(Lists.map(group, plane::get));
            }
        }
        groups.removeIf(group -> group.size() == 1);
        List<List<Region>> fitted =
                workers.map(
                        groups,
                        group ->
                                cache.fittedMeans.get(
                                        Lists.map(group, means::get),
                                        () ->
                                                PackedObjects.fit(
                                                        Lists.map(
                                                                group,
                                                                i -> objects.get(i).outlines),
                                                        Lists.map(group, regions::get))));
        for (int g = 0; g < groups.size(); g++) {
            for (int i = 0; i < groups.get(g).size(); i++) {
                regions.set(groups.get(g).get(i), fitted.get(g).get(i));
            }
        }
        return regions;
    }

    private void report(Found object) {
        Consensus consensus = object.consensus;
        if (!object.region.equals(consensus.region)) {
            notes.add(
                    "Fitted to the objects beside or round them, as the experts drew them",
                    object.name());
        }
        for (int k = 0; k < object.members.size(); k++) {
            if (consensus.isOutlier(k)) {
                notes.add(
                        "Left out as outliers (keep_outliers keeps them)",
                        object.members.get(k) + " of " + object.name());
            }
        }
        if (consensus.untangled) {
            notes.add("Loops were cut off where the mean crossed itself", object.name());
        }
        if (consensus.reconstruction == Mean.Reconstruction.LOCAL_MEDIAN) {
            notes.add(
                    "No match round the whole outline is credible, so the experts were compared"
                        + " place by place, and branches that half of them or fewer drew were cut"
                        + " back in",
                    object.name());
        }
        if (consensus.breaches) {
            notes.add(
                    "The method paper loses what all experts drew, or adds what none drew (robust"
                            + " does not)",
                    object.name());
        }
        if (consensus.dropped > 0) {
            notes.add(
                    "Parts or holes that half of the experts or fewer drew were left out of",
                    object.name());
        }
        if (settings.method == Method.PAPER) {
            notes.add(
                    consensus.reconstruction == Mean.Reconstruction.NEWTON
                            ? "Reconstructed by Newton's method"
                            : "Reconstructed by the closed form, as Newton's method found no simple"
                                    + " outline near it",
                    object.name()
                            + " (residual "
                            + String.format(Locale.ROOT, "%.2g", consensus.residual)
                            + ")");
        }
    }

    private static String explain(Matching.Reason reason, int needed) {
        switch (reason) {
            case MERGES:
                return "In no object, as they merge what most experts keep apart";
            case SPLITS:
                return "In no object, as they split what the other experts draw as one";
            case VANISHES:
                return "In no object, as their mean is too thin to have an area";
            default:
                return "In no object, as fewer than " + needed + " outlines match";
        }
    }

    @Override
    public String summary() {
        return count(objects.size(), "consensus outline")
                + " from "
                + count(intake.entries.size(), "outline")
                + (experts.isEmpty() ? "" : " by " + count(experts.size(), "expert"))
                + (unmatched.isEmpty() ? "." : "; " + unmatched.size() + " in no object.");
    }

    private static List<Region> regionsOf(Found object) {
        List<Region> regions = Lists.map(object.members, member -> member.region);
        regions.add(object.region);
        return regions;
    }

    @Override
    public String verdict() {
        double[] dice =
                Lists.numbers(
                        objects,
                        object ->
                                cache.dice.get(
                                        regionsOf(object),
                                        () ->
                                                Lists.sum(
                                                                object.members,
                                                                member ->
                                                                        Overlap.exact(
                                                                                        member.region,
                                                                                        object.region)
                                                                                .dice())
                                                        / object.members.size()));
        int worst = Lists.best(Lists.indices(dice.length), i -> -dice[i]);
        return "Mean Dice with the consensus "
                + rounded(Arrays.stream(dice).sum() / dice.length)
                + "; lowest "
                + rounded(dice[worst])
                + ", at "
                + objects.get(worst).name()
                + ".";
    }

    @Override
    public Table table(Sheet sheet, String image) {
        noteUnits();
        if (experts.isEmpty() && (sheet == Sheet.EXPERTS || sheet == Sheet.PAIRS)) {
            notes.add(
                    "The experts are not known, so they have no tables. Give a file for each, or"
                            + " names such as 'ann: cell 1'.");
        }
        if (tables == null) {
            tables = new AgreementTables(this);
        }
        return tables.make(sheet, image);
    }

    @Override
    public Figure figure(boolean whole) {
        return AgreementFigure.of(this, whole);
    }

    @Override
    public LabelImage labels() {
        Map<Plane, List<Found>> byPlane = Lists.group(objects, object -> object.plane);
        return new LabelImage(
                labelCanvas(made),
                objects.size(),
                plane -> {
                    NavigableMap<Integer, Region> regions = new TreeMap<>();
                    for (Plane own : Lists.filter(byPlane.keySet(), each -> shows(each, plane))) {
                        Objects.requireNonNull(byPlane.get(own))
                                .forEach(object -> regions.put(object.number, object.region));
                    }
                    return regions;
                });
    }

    /** An earlier consensus stays, for comparison, unless this run gives the very same. */
    @Override
    public List<Drawn> replaces(List<Drawn> rois) {
        Neighbours index = new Neighbours(made, roi -> roi.region.bounds());
        return Lists.filter(
                rois,
                old ->
                        old.mark == Mark.CONSENSUS
                                && old.untouched
                                && index.meeting(old.region.bounds()).stream()
                                        .map(made::get)
                                        .anyMatch(
                                                roi ->
                                                        roi.plane.equals(old.plane(canvas))
                                                                && Math.abs(
                                                                                roi.region.area()
                                                                                        - old.region
                                                                                                .area())
                                                                        < 1e-6
                                                                && roi.region
                                                                                .centroid()
                                                                                .distance(
                                                                                        old.region
                                                                                                .centroid())
                                                                        < 1e-6));
    }

    @Override
    public Optional<NewRoi> locate(int object, Plane plane) {
        // Outlines that are in no object are numbered downward from -1.
        if (object < 0) {
            return unmatched.keySet().stream()
                    .skip(-1L - object)
                    .findFirst()
                    .map(
                            outline ->
                                    new NewRoi(
                                            outline.name,
                                            outline.plane,
                                            outline.region,
                                            Mark.DISPLAY,
                                            0));
        }
        return object >= 1 && object <= made.size()
                ? Optional.of(made.get(object - 1))
                : Optional.empty();
    }
}
