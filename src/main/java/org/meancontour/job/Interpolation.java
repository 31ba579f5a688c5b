package org.meancontour.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Spacing;
import org.meancontour.io.Drawn;
import org.meancontour.io.Figure;
import org.meancontour.io.ImageInfo;
import org.meancontour.io.LabelImage;
import org.meancontour.io.Limits;
import org.meancontour.io.Mark;
import org.meancontour.io.NewRoi;
import org.meancontour.io.Palette;
import org.meancontour.io.Table;
import org.meancontour.rpsv.Method;
import org.meancontour.stack.Filling;
import org.meancontour.stack.Key;
import org.meancontour.stack.Linking;
import org.meancontour.stack.Measures;
import org.meancontour.stack.Neighbourhood;
import org.meancontour.stack.Resampler;
import org.meancontour.stack.Section;
import org.meancontour.stack.Solid;
import org.meancontour.stack.Style;
import org.meancontour.stack.Track;
import org.meancontour.stack.Trust;
import org.meancontour.work.Lists;
import org.meancontour.work.Workers;

/** Links the keys of one image into objects, and fills the slices between them. */
final class Interpolation extends Outcome {
    /** One object. */
    final class Filled {
        final int number;
        final String name;

        /** Its plane, with zero along the axis. */
        final Plane series;

        final Solid solid;

        /** The index in {@link #made} of its first new ROI, and the one after its last. */
        private int first;

        private int end;

        Filled(int number, String name, Plane series, Solid solid) {
            this.number = number;
            this.name = name;
            this.series = series;
            this.solid = solid;
        }

        Plane plane(int position) {
            return alongTime
                    ? new Plane(series.c, series.z, position)
                    : new Plane(series.c, position, series.t);
        }

        Measures measures() {
            return cache.measures.get(solid, () -> new Measures(solid, spacing()));
        }

        Trust trust() {
            return cache.trust.get(solid.track, () -> new Trust(solid.track, style, spacing()));
        }

        NewRoi section(int position) {
            return new NewRoi(
                    name,
                    plane(position),
                    Objects.requireNonNull(solid.sections.get(position)),
                    Mark.DISPLAY,
                    0);
        }
    }

    final List<Filled> objects = new ArrayList<>();
    private final Style style;

    /** A plain stack has one axis, which the ROIs store as z whatever it means. */
    private final boolean alongTime;

    Interpolation(Intake intake, Settings settings, Workers workers, Cache cache) {
        super(intake, settings, workers, cache);
        style = new Style(settings.method, settings.exponent, settings.linear);
        alongTime =
                settings.axis == Settings.Axis.TIME
                        && intake.entries.stream().anyMatch(entry -> entry.plane.t > 0);

        intake.noteNested(Collections.nCopies(intake.entries.size(), ""));
        List<Plane> series = new ArrayList<>();
        List<Track> tracks = new ArrayList<>();
        stacks().forEach(
                        (plane, entries) -> {
                            Linking linking =
                                    new Linking(
                                            KeyNames.keys(
                                                    entries,
                                                    Lists.map(
                                                            entries,
                                                            entry -> position(entry.plane)),
                                                    settings,
                                                    intake.sets.get(0).labelled),
                                            settings.maxGap > 0
                                                    ? settings.maxGap
                                                    : Integer.MAX_VALUE,
                                            cache.overlaps);
                            linking.doubts.forEach(
                                    doubt ->
                                            notes.add(
                                                    "Doubtful links; to decide them, give the keys"
                                                            + " of each object one name",
                                                    doubt));
                            linking.strays.forEach(
                                    stray ->
                                            notes.add(
                                                    "Left out, as each is a speck far from the"
                                                            + " other keys of its object",
                                                    stray.toString()));
                            tracks.addAll(linking.tracks);
                            series.addAll(Collections.nCopies(linking.tracks.size(), plane));
                        });
        double wanted =
                Lists.sum(tracks, track -> Lists.sum(track.gaps, gap -> gap.end - gap.start - 1));
        if (wanted > Limits.ROIS) {
            throw intake.refusal(
                    "Filling "
                            + intake.source()
                            + " would make "
                            + (long) wanted
                            + " ROIs, above the limit of "
                            + Limits.ROIS
                            + ". Set max_gap, or work on a part.");
        }
        Workers inner = tracks.size() == 1 ? workers : workers.within(tracks.size());
        List<Solid> solids =
                workers.map(
                        tracks,
                        track ->
                                cache.solids.get(
                                        track,
                                        () -> new Solid(track, Filling.of(track, style, inner))));
        fitNeighbours(solids, series);
        List<Integer> numbers = numbers(tracks);
        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            add(
                    new Filled(
                            numbers.get(i),
                            track.label.isEmpty() ? "object " + (i + 1) : track.label,
                            series.get(i),
                            solids.get(i)),
                    track);
        }
    }

    /** Replaces the objects that come near each other by ones that are fitted to each other. */
    private void fitNeighbours(List<Solid> solids, List<Plane> series) {
        List<List<Integer>> groups = new ArrayList<>();
        for (List<Integer> stack :
                Lists.group(Lists.indices(solids.size()), series::get).values()) {
            for (List<Integer> group : Neighbourhood.groups(Lists.map(stack, solids::get))) {
                groups.add(Lists.map(group, stack::get));
            }
        }
        for (List<Integer> group : Lists.filter(groups, each -> each.size() > 1)) {
            List<Solid> members = Lists.map(group, solids::get);
            List<Solid> fitted =
                    cache.fittedSolids.get(members, () -> Neighbourhood.fit(members, workers));
            for (int i = 0; i < group.size(); i++) {
                solids.set(group.get(i), fitted.get(i));
            }
        }
    }

    /**
     * * The objects of a label image keep their values, where a label image of ours can hold them.
     */
    private List<Integer> numbers(List<Track> tracks) {
        boolean keep =
                intake.sets.get(0).labelled
                        && tracks.stream().allMatch(track -> track.label.matches("label \\d{1,7}"));
        return Lists.map(
                Lists.indices(tracks.size()),
                i ->
                        keep
                                ? Integer.parseInt(tracks.get(i).label.substring("label ".length()))
                                : i + 1);
    }

    int position(Plane plane) {
        return alongTime ? plane.t : plane.z;
    }

    /** Along time, a step is one frame unless the options give another. */
    @Override
    Spacing spacing() {
        Spacing own = canvas.spacing;
        return settings.axis == Settings.Axis.TIME && settings.zStep == 0
                ? new Spacing(own.x, own.y, 1, own.unit)
                : own;
    }

    /** The keys by the channel and frame, or slice, that they share. */
    private Map<Plane, List<Intake.Entry>> stacks() {
        String step = settings.axis == Settings.Axis.TIME ? "frame" : "slice";
        List<Intake.Entry> placed =
                Lists.filter(intake.entries, entry -> position(entry.plane) > 0);
        for (Intake.Entry entry : Lists.filter(intake.entries, each -> position(each.plane) == 0)) {
            notes.add(
                    "Skipped, as they are on no particular "
                            + step
                            + " (set a position in the ROI Manager's Properties)",
                    intake.describe(entry));
        }
        Map<Plane, List<Intake.Entry>> stacks =
                new TreeMap<>(
                        Lists.group(
                                placed,
                                entry ->
                                        alongTime
                                                ? new Plane(entry.plane.c, entry.plane.z, 0)
                                                : new Plane(entry.plane.c, 0, entry.plane.t)));
        long span = 0;
        for (List<Intake.Entry> stack : stacks.values()) {
            IntSummaryStatistics range =
                    stack.stream().mapToInt(entry -> position(entry.plane)).summaryStatistics();
            span = Math.max(span, range.getMax() - range.getMin() + 1L);
        }
        if (span < 2) {
            boolean frames =
                    !alongTime && Lists.distinct(placed, entry -> entry.plane.t).size() > 1;
            throw intake.refusal(
                    "Interpolation needs outlines on at least two "
                            + step
                            + "s of one channel, and "
                            + intake.source()
                            + " gave "
                            + count(placed.size(), "outline")
                            + (placed.size() < 2
                                    ? ""
                                    : stacks.size() > 1
                                            ? ", in different channels or "
                                                    + (alongTime ? "slices" : "frames")
                                            : ", all on one " + step)
                            + (frames
                                    ? ". To fill between frames, set axis to time."
                                    : ". Draw the object on another "
                                            + step
                                            + "; in the ROI Manager, select all its keys, or"
                                            + " none."));
        }
        if (span > Limits.SLICES) {
            throw intake.refusal(
                    "The keys in "
                            + intake.source()
                            + " span "
                            + span
                            + " "
                            + step
                            + "s, above the limit of "
                            + Limits.SLICES
                            + ". Check their positions.");
        }
        return stacks;
    }

    private void add(Filled object, Track track) {
        objects.add(object);
        object.first = made.size();
        int group =
                track.keys.stream().allMatch(key -> key.group == track.keys.get(0).group)
                        ? track.keys.get(0).group
                        : 0;
        Map<Integer, List<Key>> keys = Track.bySlice(track.keys);
        IntFunction<String> keyOn =
                position ->
                        Replacement.id(
                                Objects.requireNonNull(keys.get(position)).get(0).region,
                                object.plane(position));
        for (Filling.Slice slice : object.solid.filled) {
            String name = KeyNames.outlineName(object.name, slice.slice, settings.axis);
            if (slice.section.region.isEmpty()) {
                notes.add("Left empty, as the outline is too thin to have an area", name);
                continue;
            }
            made.add(
                    new NewRoi(
                            name,
                            object.plane(slice.slice),
                            slice.section.region,
                            settings.fillMark(),
                            group,
                            keyOn.apply(slice.gap.start) + " " + keyOn.apply(slice.gap.end)));
            if (slice.section.has(Section.Remark.UNTANGLED)) {
                notes.add("Loops were cut off where the outline crossed itself", name);
            }
        }
        object.end = made.size();
        remark(
                object,
                Section.Remark.LOCAL,
                "Some stretch of the keys has no credible match, so it grows or shrinks in place;"
                        + " check it, or draw a key between");
        remark(
                object,
                Section.Remark.BREACH,
                "The method paper loses what both keys share, or adds what neither has (robust does"
                        + " not)");
        remark(
                object,
                Section.Remark.FITTED,
                "Fitted to the objects beside or round them, as on the keys");
        int slices = keys.size();
        if (slices == 1) {
            notes.add(
                    "Not filled, as they have no partner (give keys of one object one name, or use"
                            + " one_object)",
                    track.keys.get(0).toString());
        } else if (track.gaps.size() < slices - 1) {
            notes.add("Gaps longer than max_gap were left empty in", object.name);
        }
        if (settings.method == Method.PAPER) {
            long closedForm =
                    object.solid.filled.stream()
                            .filter(slice -> slice.section.has(Section.Remark.CLOSED_FORM))
                            .count();
            notes.add(
                    "Slices reconstructed by the closed form, not by Newton's method",
                    closedForm + " of " + object.solid.filled.size() + " in " + object.name);
        }
    }

    private void remark(Filled object, Section.Remark remark, String heading) {
        List<Filling.Slice> slices =
                Lists.filter(object.solid.filled, slice -> slice.section.has(remark));
        if (!slices.isEmpty()) {
            int first = slices.get(0).slice;
            int last = slices.get(slices.size() - 1).slice;
            notes.add(
                    heading,
                    object.name + " (" + first + (last > first ? " to " + last : "") + ")");
        }
    }

    @Override
    public String summary() {
        return count(made.size(), "outline")
                + " between "
                + count((long) Lists.sum(objects, object -> object.solid.track.keys.size()), "key")
                + " of "
                + count(objects.size(), "object")
                + ".";
    }

    @Override
    public String verdict() {
        double volume =
                Lists.sum(workers.map(objects, Filled::measures), measures -> measures.volume);
        List<Trust.Check> checks =
                Lists.flatMap(workers.map(objects, Filled::trust), trust -> trust.checks);
        return (objects.size() > 1 ? "Total volume " : "Volume ")
                + rounded(volume)
                + (canvas.spacing.calibrated()
                        ? " " + canvas.spacing.unit + "\u00B3."
                        : " voxels (uncalibrated).")
                + (checks.isEmpty()
                        ? ""
                        : " Keys left out are predicted with Dice "
                                + rounded(Lists.sum(checks, check -> check.dice) / checks.size())
                                + ".");
    }

    @Override
    public Optional<NewRoi> next() {
        List<Trust> trust = workers.map(objects, Filled::trust);
        int worst = Lists.best(Lists.indices(trust.size()), i -> trust.get(i).doubt);
        Filled object = objects.get(worst);
        return made.subList(object.first, object.end).stream()
                .filter(roi -> position(roi.plane) == trust.get(worst).nextSlice)
                .findFirst();
    }

    @Override
    public List<Drawn> replaces(List<Drawn> rois) {
        Set<Drawn> given = Lists.distinct(intake.earlier, entry -> entry.roi);
        Replacement replacement = new Replacement(this, rois);
        return Lists.filter(rois, roi -> given.contains(roi) || replacement.replaces(roi));
    }

    @Override
    List<Drawn> kept() {
        Set<Drawn> replaced = Lists.distinct(intake.earlier, entry -> entry.roi);
        return Lists.filter(intake.sets.get(0).rois, roi -> !replaced.contains(roi));
    }

    @Override
    List<Solid> solids() {
        if (Lists.distinct(objects, object -> object.series).size() > 1) {
            notes.add(
                    "The mesh holds the objects of all channels and frames together. To part them,"
                            + " run on each one's keys.");
        }
        return Lists.map(objects, object -> object.solid);
    }

    @Override
    public Table table(Sheet sheet, String image) {
        noteUnits();
        if (settings.pixelSize > 0
                && settings.zStep == 0
                && !intake.sets.get(0).canvas.spacing.calibrated()) {
            notes.add(
                    "The distance between slices is not known, so it is taken as 1. Set the option"
                            + " z_step.");
        }
        return VolumeTables.make(this, sheet, image);
    }

    @Override
    public Figure figure(boolean whole) {
        Figure figure = new Figure();
        if (whole) {
            figure.explain("keys", Palette.KEY);
            figure.explain("interpolated", Palette.FILLED);
            intake.entries.forEach(
                    key -> figure.addRegion(key.plane, key.roi.region, Palette.KEY, 2));
            made.forEach(roi -> figure.addRegion(roi.plane, roi.region, Palette.FILLED, 2));
        }
        return figure;
    }

    @Override
    public LabelImage labels() {
        ImageInfo plain =
                labelCanvas(
                        Lists.flatMap(
                                objects,
                                object ->
                                        Lists.map(
                                                object.solid.sections.keySet(), object::section)));

        Spacing own = plain.spacing;
        // New slices per old one. Both stacks begin half an old slice before the first.
        double density = settings.cubic ? own.z / Math.min(own.x, own.y) : 1;
        ImageInfo resampled =
                new ImageInfo(
                        plain.width,
                        plain.height,
                        new Plane(
                                plain.last.c,
                                (int) Math.max(1, Math.min(1e9, Math.rint(plain.last.z * density))),
                                plain.last.t),
                        new Spacing(own.x, own.y, own.z / density, own.unit));
        Map<Plane, List<Filled>> stacks = Lists.group(objects, object -> object.series);
        Map<Plane, Resampler> resamplers = new HashMap<>();
        stacks.forEach(
                (series, stack) ->
                        resamplers.put(
                                series, new Resampler(Lists.map(stack, object -> object.solid))));
        return new LabelImage(
                resampled,
                Lists.best(objects, object -> object.number).number,
                plane -> {
                    NavigableMap<Integer, Region> regions = new TreeMap<>();
                    for (Plane series : Lists.filter(stacks.keySet(), each -> shows(each, plane))) {
                        List<Filled> stack = Objects.requireNonNull(stacks.get(series));
                        List<Region> sections =
                                Objects.requireNonNull(resamplers.get(series))
                                        .at((position(plane) - 0.5) / density + 0.5);
                        for (int i = 0; i < stack.size(); i++) {
                            regions.put(stack.get(i).number, sections.get(i));
                        }
                    }
                    regions.values().removeIf(Region::isEmpty);
                    return regions;
                });
    }

    @Override
    public Optional<NewRoi> locate(int number, Plane plane) {
        return objects.stream()
                .filter(object -> object.number == number)
                .findFirst()
                .map(
                        object -> {
                            NavigableMap<Integer, Region> sections = object.solid.sections;
                            int largest =
                                    Lists.best(
                                                    sections.entrySet(),
                                                    section -> section.getValue().area())
                                            .getKey();
                            return object.section(
                                    sections.containsKey(position(plane))
                                            ? position(plane)
                                            : largest);
                        });
    }
}
