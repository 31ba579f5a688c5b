package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.meancontour.engine.link.KeyedObject;
import org.meancontour.engine.stack.FilledObject;
import org.meancontour.engine.stack.FilledSlice;
import org.meancontour.jobs.interpret.Classes;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.Naming;
import org.meancontour.model.drawing.ObjectClass;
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
    private final Notes notes;
    private final Classes classes;
    private final StackFilling filling;

    private Interpolation(UsableOutlines input, Settings settings, Workers workers, RunCache cache, Notes notes) {
        this.input = input;
        this.settings = settings;
        this.notes = notes;
        classes = Classes.of(input.outlines, settings, true, notes);
        filling = new StackFilling(input, settings, workers, cache, notes);
    }

    static InterpolationResult run(AnnotationSet set, Settings settings, Workers workers, RunCache cache) {
        Notes notes = new Notes();
        UsableOutlines input = new UsableOutlines(Collections.singletonList(set), settings, notes);
        input.noteNested(Collections.nCopies(input.outlines.size(), ""), notes);
        Interpolation job = new Interpolation(input, settings, workers, cache, notes);
        for (Map.Entry<Series, List<Drawing>> stack : KeyStacks.of(
                        input,
                        job.classes.outlines,
                        settings.filling.axis,
                        set.naming == Naming.FREE && settings.filling.axis != FillingSettings.Axis.BOTH ? 2 : 1,
                        notes)
                .entrySet()) {
            job.filling.link(stack.getKey(), stack.getValue(), job.classes.source != ClassBy.GROUP);
        }
        List<StackObject> objects = job.fill(cache, workers);
        EmptyPlaces.note(objects, input, settings, notes);
        return new InterpolationResult(settings, input, notes, objects, job.classes.haveOwnValues());
    }

    private List<StackObject> fill(RunCache cache, Workers workers) {
        AnnotationSet set = input.sets.get(0);
        // The objects of a label image are numbered by their values, where an int can hold those.
        List<Long> values = Lists.map(filling.keyed, object -> settings.engine.oneObject ? 0 : object.value());
        boolean keepsLabels = values.stream().allMatch(value -> value > 0 && value <= LARGEST_NUMBER)
                && new HashSet<>(values).size()
                        == Lists.distinct(filling.keyed, object -> object.label).size();
        List<Integer> indices = Lists.indices(filling.keyed.size());
        List<Integer> numbers =
                keepsLabels ? Lists.map(values, Long::intValue) : numbers(cache.numbers.orElseGet(ObjectNumbers::new));
        List<String> given = names(filling.keyed);
        StopMarks stops = new StopMarks(set, input.grid);
        List<FilledObject> solids = filling.fill(stops, names(given, numbers));
        Optional<FrameFilling> film = settings.filling.axis == FillingSettings.Axis.BOTH
                ? Optional.of(new FrameFilling(filling, solids, input.grid.spacing, settings))
                : Optional.empty();
        if (film.isPresent()) {
            List<Integer> firsts = Lists.map(indices, film.get()::first);
            NavigableSet<Integer> distinct = new TreeSet<>(firsts);
            given = Lists.pick(given, firsts);
            numbers = keepsLabels
                    ? numbers
                    : Lists.map(firsts, first -> distinct.headSet(first).size() + 1);
        }
        List<String> names = names(given, numbers);
        List<StackObject> objects = new ArrayList<>();
        for (int i : indices) {
            int colour = given.get(i).isEmpty() || keepsLabels
                    ? numbers.get(i)
                    : 1 + Math.floorMod(Names.folded(names.get(i)).hashCode(), COLOURS);
            objects.add(object(i, solids.get(i), numbers.get(i), names.get(i), colour));
        }
        stops.note(notes);
        if (film.isPresent()) {
            film.get().note(names, notes);
            return withFrames(objects, film.get(), workers);
        }
        return objects;
    }

    private static List<String> names(List<String> given, List<Integer> numbers) {
        return Lists.map(
                Lists.indices(given.size()), i -> given.get(i).isEmpty() ? "object " + numbers.get(i) : given.get(i));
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

    private List<Integer> numbers(ObjectNumbers memory) {
        memory.learn(input.sets.get(0).annotations, input.grid);
        return memory.assign(filling.keyed, filling.series);
    }

    private StackObject object(int index, FilledObject solid, int number, String name, int colour) {
        ObjectClass kind = filling.kind(index);
        int tint = classes.source == ClassBy.STATED || classes.source == ClassBy.GROUP
                ? classes.tint(kind, colour)
                : colour;
        KeyedObject keyed = filling.keyed.get(index);
        List<ResultOutline> outlines = Lists.map(outlines(index, solid, name), outline -> outline.of(kind, tint));
        List<Drawing> keys = keyed.keys;
        StackObject object = new StackObject(
                number, name, kind, filling.series.get(index), solid, outlines, tint, keys, filling.suspicions(index));
        InterpolationNotes.add(object, keyed, filling.strays(index), settings, notes);
        return object;
    }

    /**
     * The objects' names. An object takes the one name that any of its keys has, unless another object has it too; else
     * "".
     */
    private static List<String> names(List<KeyedObject> objects) {
        List<String> wanted = new ArrayList<>();
        for (KeyedObject object : objects) {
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

    private List<ResultOutline> outlines(int object, FilledObject solid, String objectName) {
        List<Drawing> keys = filling.keyed.get(object).keys;
        Series stack = filling.series.get(object);
        int group = Lists.distinct(keys, key -> key.annotation.group).size() == 1 ? keys.get(0).annotation.group : 0;
        Map<Integer, String> ids = new HashMap<>();
        keys.forEach(key -> ids.putIfAbsent(key.slice, KeyIds.of(key.region, stack.at(key.slice))));
        List<ResultOutline> outlines = new ArrayList<>();
        for (FilledSlice slice : solid.filled) {
            String name = OutlineNames.filled(objectName, slice.slice, settings.filling.mark());
            if (slice.section.region.isEmpty()) {
                if (!slice.gap.isEnd()) {
                    notes.add(Skipped.TOO_THIN.of(objectName).on(stack.at(slice.slice)));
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
