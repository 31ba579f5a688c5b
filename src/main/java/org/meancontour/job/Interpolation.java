package org.meancontour.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.Names;
import org.meancontour.annotation.ObjectClass;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.geometry.Region;
import org.meancontour.options.EngineSettings.ClassBy;
import org.meancontour.options.Settings;
import org.meancontour.stack.GapFilling;
import org.meancontour.stack.Key;
import org.meancontour.stack.KeyedObject;
import org.meancontour.stack.Section;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;
import org.meancontour.work.Workers;

/** Links the keys of one image into objects, and fills the slices between them. */
final class Interpolation {
    private static final String LABEL = "label ";

    private static final int COLOURS = 997;

    private Interpolation() {}

    static InterpolationResult run(AnnotationSet set, Settings settings, Workers workers, RunCache cache) {
        Notes notes = new Notes();
        UsableOutlines input = new UsableOutlines(Collections.singletonList(set), settings, notes);
        input.noteNested(Collections.nCopies(input.outlines.size(), ""), notes);
        Classes classes = Classes.of(input.outlines, settings, true, notes);
        StackFilling filling = new StackFilling(settings, workers, cache);
        KeyStacks.of(input, classes.outlines, settings.filling.axis, notes)
                .forEach((stack, keys) -> filling.link(stack, keys, classes.source != ClassBy.GROUP, notes));
        filling.fill(input, notes);
        // The objects of a label image keep their values, where a label image of ours can hold
        // them.
        boolean keepsLabels =
                set.labelled && filling.keyed.stream().allMatch(object -> object.label.matches(LABEL + "\\d{1,7}"));
        List<List<String>> ids = Lists.map(
                Lists.indices(filling.keyed.size()),
                i -> EarlierResults.ids(filling.keyed.get(i), filling.series.get(i)));
        ObjectNumbers memory = cache.numbers.orElseGet(ObjectNumbers::new);
        memory.learn(set.annotations, input.grid);
        List<Integer> numbers = memory.assign(ids);
        List<String> names = names(filling.keyed);
        IdentityHashMap<Region, PlacedOutline> sources = new IdentityHashMap<>();
        input.outlines.forEach(outline -> sources.put(outline.region(), outline));
        Stops stops = new Stops(input);
        List<StackObject> objects = new ArrayList<>();
        for (int i = 0; i < filling.solids.size(); i++) {
            int number = keepsLabels ? Integer.parseInt(filling.name(i).substring(LABEL.length())) : numbers.get(i);
            String name = names.get(i).isEmpty() ? "object " + number : names.get(i);
            filling.solids.set(i, stops.apply(filling.solids.get(i), filling.series.get(i), name, ids.get(i)));
            ObjectClass kind = filling.kind(i);
            int own = names.get(i).isEmpty() || keepsLabels
                    ? number
                    : 1 + Math.floorMod(Names.folded(name).hashCode(), COLOURS);
            int tint =
                    classes.source == ClassBy.STATED || classes.source == ClassBy.GROUP ? classes.tint(kind, own) : own;
            List<ResultOutline> outlines =
                    Lists.map(outlines(filling, i, name, settings, notes), outline -> outline.of(kind, tint));
            List<PlacedOutline> keys = Lists.filter(
                    Lists.map(filling.keyed.get(i).keys, key -> sources.get(key.region)), Objects::nonNull);
            StackObject object = new StackObject(
                    number, name, kind, filling.series.get(i), filling.solids.get(i), outlines, tint, keys);
            InterpolationNotes.add(object, filling.keyed.get(i), settings, notes);
            objects.add(object);
        }
        stops.note(notes);
        return new InterpolationResult(settings, input, notes, objects);
    }

    /**
     * An object takes the one name that any of its keys has, unless another object has it too; else
     * "".
     */
    private static List<String> names(List<KeyedObject> objects) {
        List<String> wanted = new ArrayList<>();
        for (KeyedObject object : objects) {
            Set<String> given = Lists.distinct(
                    Lists.filter(object.keys, key -> !key.adoptable), key -> KeyNames.givenName(key.name));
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

    private static List<ResultOutline> outlines(
            StackFilling filling, int object, String objectName, Settings settings, Notes notes) {
        List<Key> keys = filling.keyed.get(object).keys;
        Series stack = filling.series.get(object);
        int group = Lists.distinct(keys, key -> key.group).size() == 1 ? keys.get(0).group : 0;
        Map<Integer, String> ids = new HashMap<>();
        keys.forEach(key -> ids.putIfAbsent(key.slice, EarlierResults.id(key.region, stack.at(key.slice))));
        List<ResultOutline> outlines = new ArrayList<>();
        for (GapFilling.Slice slice : filling.solids.get(object).filled) {
            String name = KeyNames.outlineName(objectName, slice.slice, settings.filling.axis);
            if (slice.section.region.isEmpty()) {
                notes.add("Left empty, as the outline is too thin to have an area", name);
                continue;
            }
            String between = ids.get(slice.gap.start) + " " + ids.get(slice.gap.end);
            outlines.add(new ResultOutline(
                    name, stack.at(slice.slice), slice.section.region, settings.filling.mark(), group, between));
            if (slice.section.has(Section.Remark.UNTANGLED)) {
                notes.add("Loops were cut off where the outline crossed itself", name);
            }
        }
        return outlines;
    }
}
