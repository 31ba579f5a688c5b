package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.meancontour.engine.link.Track;
import org.meancontour.engine.stack.FilledSlice;
import org.meancontour.engine.stack.Solid;
import org.meancontour.jobs.interpret.Classes;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** Links the keys of one image into objects, and fills the slices between them. */
final class Interpolation {

    private static final int COLOURS = 997;
    private static final int LARGEST_NUMBER = 999_999_999;

    private final UsableOutlines input;
    private final Settings settings;
    private final Classes classes;
    private final Notes notes = new Notes();

    private Interpolation(Interpretation meant) {
        input = meant.input;
        settings = meant.settings;
        classes = meant.classes;
    }

    static InterpolationResult run(Interpretation meant, Workers workers, RunCache cache) {
        Interpolation job = new Interpolation(meant);
        job.notes.addAll(meant.notes);
        List<StackObject> objects = job.fill(meant, workers, cache);
        EmptyPlaces.note(objects, meant.input, meant.settings, job.notes);
        return new InterpolationResult(meant, job.notes, objects);
    }

    private List<StackObject> fill(Interpretation meant, Workers workers, RunCache cache) {
        StackFilling filling = new StackFilling(meant, workers, cache);
        List<Solid> blended = filling.blend(meant.stacks);
        List<Track> tracks = Lists.map(blended, solid -> solid.track);
        // The objects of a label image are numbered by their values, where an int can hold those.
        List<Long> values = Lists.map(tracks, track -> settings.engine.oneObject ? 0 : track.value());
        boolean keepsLabels = values.stream().allMatch(value -> value > 0 && value <= LARGEST_NUMBER)
                && new HashSet<>(values).size()
                        == Lists.distinct(tracks, track -> track.label).size();
        List<Integer> numbers = keepsLabels
                ? Lists.map(values, Long::intValue)
                : numbers(tracks, cache.numbers.orElseGet(ObjectNumbers::new));
        List<String> given = names(tracks);
        StopMarks stops = new StopMarks(input.sets.get(0), input.grid, settings.input.join);
        List<Solid> solids = filling.settle(named(blended, given, numbers), stops);
        stops.note(notes);
        if (settings.filling.axis != FillingSettings.Axis.BOTH) {
            return objects(solids, given, numbers, keepsLabels);
        }
        FrameFilling film = new FrameFilling(solids, input.grid.spacing, settings);
        List<Integer> firsts = Lists.map(Lists.indices(solids.size()), film::first);
        NavigableSet<Integer> distinct = new TreeSet<>(firsts);
        given = Lists.pick(given, firsts);
        numbers = keepsLabels
                ? numbers
                : Lists.map(firsts, first -> distinct.headSet(first).size() + 1);
        List<StackObject> drawn = objects(named(solids, given, numbers), given, numbers, keepsLabels);
        film.note(Lists.map(drawn, object -> object.name), notes);
        return withFrames(drawn, film, workers);
    }

    private static List<Solid> named(List<Solid> solids, List<String> given, List<Integer> numbers) {
        return Lists.map(Lists.indices(given.size()), i -> solids.get(i)
                .named(given.get(i).isEmpty() ? "object " + numbers.get(i) : given.get(i)));
    }

    private List<StackObject> objects(
            List<Solid> solids, List<String> given, List<Integer> numbers, boolean keepsLabels) {
        List<StackObject> objects = new ArrayList<>();
        for (int i = 0; i < solids.size(); i++) {
            Solid solid = solids.get(i);
            Track track = solid.track;
            int colour = given.get(i).isEmpty() || keepsLabels
                    ? numbers.get(i)
                    : 1 + Math.floorMod(Names.folded(track.name).hashCode(), COLOURS);
            int tint = classes.source == ClassBy.STATED || classes.source == ClassBy.GROUP
                    ? classes.tint(track.kind, colour)
                    : colour;
            boolean named = !settings.engine.oneObject
                    && !given.get(i).isEmpty()
                    && track.keys.stream().anyMatch(key -> !key.given.isEmpty());
            objects.add(new StackObject(
                    numbers.get(i),
                    named,
                    solid,
                    Lists.map(outlines(solid), outline -> outline.of(track.kind, tint)),
                    tint));
            InterpolationNotes.add(solid, track.name, settings, notes);
        }
        return objects;
    }

    /** Adds the objects of the frames between. One takes the place of what was painted of it there, and keeps that paint. */
    private List<StackObject> withFrames(List<StackObject> drawn, FrameFilling film, Workers workers) {
        Function<StackObject, List<Integer>> place =
                object -> Arrays.asList(object.number, object.series.plane.c, object.series.plane.t);
        Map<List<Integer>, List<StackObject>> objects = new LinkedHashMap<>(Lists.group(drawn, place));
        Set<Integer> framesWithKeys = film.framesWithKeys();
        for (FrameFilling.Between solid : film.fill(workers)) {
            StackObject made = between(solid, drawn);
            objects.computeIfAbsent(place.apply(made), each -> new ArrayList<>())
                    .add(0, made);
            if (framesWithKeys.contains(solid.frame)) {
                notes.add(Doubt.FORGOTTEN.of(made.name).on(made.series.plane));
            }
        }
        List<StackObject> all = Lists.map(
                objects.values(),
                same -> same.size() == 1 ? same.get(0) : same.get(0).withPaintOf(same));
        all.sort(Comparator.<StackObject, Series>comparing(object -> object.series)
                .thenComparingInt(object -> object.number));
        return all;
    }

    /** An object on a frame without keys. Its outlines name the first key on each of the frames round it. */
    private static StackObject between(FrameFilling.Between solid, List<StackObject> drawn) {
        String keys = drawn.get(solid.from).keyIds().split(" ", 2)[0] + " "
                + drawn.get(solid.to).keyIds().split(" ", 2)[0];
        return drawn.get(solid.owner).onFrame(solid.frame, solid.sections, keys);
    }

    private List<Integer> numbers(List<Track> tracks, ObjectNumbers memory) {
        memory.learn(input.sets.get(0).annotations, input.grid);
        return memory.assign(tracks);
    }

    /**
     * The objects' names. An object takes the one name that any of its keys has, unless another object has it too; else
     * "".
     */
    private static List<String> names(List<Track> objects) {
        List<String> wanted = new ArrayList<>();
        for (Track object : objects) {
            Set<String> given = Lists.distinct(object.keys, key -> key.given);
            given.remove("");
            wanted.add(
                    object.label.isEmpty() && given.size() == 1
                            ? given.iterator().next()
                            : object.label);
        }
        Map<String, List<String>> namesakes = Lists.group(wanted, Names::folded);
        return Lists.map(
                Lists.indices(objects.size()),
                i -> namesakes.getOrDefault(Names.folded(wanted.get(i)), wanted).size() == 1
                        ? wanted.get(i)
                        : objects.get(i).label);
    }

    private List<ResultOutline> outlines(Solid solid) {
        List<Drawing> keys = solid.track.keys;
        Series stack = solid.track.series;
        int group = Lists.distinct(keys, key -> key.annotation.group).size() == 1 ? keys.get(0).annotation.group : 0;
        Map<Integer, String> ids = new HashMap<>();
        keys.forEach(key -> ids.putIfAbsent(key.slice, KeyIds.of(key.region, stack.at(key.slice))));
        List<ResultOutline> outlines = new ArrayList<>();
        for (FilledSlice slice : solid.filled) {
            String name = OutlineNames.filled(solid.track.name, slice.slice, settings.filling.mark());
            if (slice.section.region.isEmpty()) {
                if (!slice.gap.isEnd()) {
                    notes.add(Skipped.TOO_THIN.of(solid.track.name).on(stack.at(slice.slice)));
                }
                continue;
            }
            // An end has only one key, which it names twice.
            String first =
                    ids.getOrDefault(slice.gap.start, ids.getOrDefault(slice.gap.end, ids.get(keys.get(0).slice)));
            String between = first + " " + ids.getOrDefault(slice.gap.end, first);
            outlines.add(new ResultOutline(
                    name, stack.at(slice.slice), slice.section.region, settings.filling.mark(), group, between));
        }
        return outlines;
    }
}
