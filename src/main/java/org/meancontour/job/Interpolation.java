package org.meancontour.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.ObjectClass;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.options.EngineSettings.ClassBy;
import org.meancontour.options.Settings;
import org.meancontour.stack.GapFilling;
import org.meancontour.stack.Key;
import org.meancontour.stack.Section;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;
import org.meancontour.work.Workers;

/** Links the keys of one image into objects, and fills the slices between them. */
final class Interpolation {
    private static final String LABEL = "label ";

    private Interpolation() {}

    static InterpolationResult run(
            AnnotationSet set, Settings settings, Workers workers, RunCache cache) {
        Notes notes = new Notes();
        UsableOutlines input = new UsableOutlines(Collections.singletonList(set), settings, notes);
        input.noteNested(Collections.nCopies(input.outlines.size(), ""), notes);
        Classes classes = Classes.of(input.outlines, settings, true, notes);
        StackFilling filling = new StackFilling(settings, workers, cache);
        KeyStacks.of(input, classes.outlines, settings.filling.axis, notes)
                .forEach(
                        (stack, keys) ->
                                filling.link(stack, keys, classes.source != ClassBy.GROUP, notes));
        filling.fill(input, notes);
        // The objects of a label image keep their values, where a label image of ours can hold
        // them.
        boolean keepsLabels =
                set.labelled
                        && filling.keyed.stream()
                                .allMatch(object -> object.label.matches(LABEL + "\\d{1,7}"));
        List<StackObject> objects = new ArrayList<>();
        for (int i = 0; i < filling.solids.size(); i++) {
            int number =
                    keepsLabels
                            ? Integer.parseInt(filling.name(i).substring(LABEL.length()))
                            : i + 1;
            ObjectClass kind = filling.kind(i);
            List<ResultOutline> outlines =
                    Lists.map(
                            outlines(filling, i, settings, notes),
                            outline -> outline.of(kind, classes.tint(kind, 0)));
            StackObject object =
                    new StackObject(
                            number,
                            filling.name(i),
                            kind,
                            filling.series.get(i),
                            filling.solids.get(i),
                            outlines);
            InterpolationNotes.add(object, filling.keyed.get(i), settings, notes);
            objects.add(object);
        }
        return new InterpolationResult(settings, input, notes, objects);
    }

    private static List<ResultOutline> outlines(
            StackFilling filling, int object, Settings settings, Notes notes) {
        List<Key> keys = filling.keyed.get(object).keys;
        Series stack = filling.series.get(object);
        int group = Lists.distinct(keys, key -> key.group).size() == 1 ? keys.get(0).group : 0;
        Map<Integer, String> ids = new HashMap<>();
        keys.forEach(
                key ->
                        ids.putIfAbsent(
                                key.slice, EarlierResults.id(key.region, stack.at(key.slice))));
        List<ResultOutline> outlines = new ArrayList<>();
        for (GapFilling.Slice slice : filling.solids.get(object).filled) {
            String name =
                    KeyNames.outlineName(filling.name(object), slice.slice, settings.filling.axis);
            if (slice.section.region.isEmpty()) {
                notes.add("Left empty, as the outline is too thin to have an area", name);
                continue;
            }
            String between = ids.get(slice.gap.start) + " " + ids.get(slice.gap.end);
            outlines.add(
                    new ResultOutline(
                            name,
                            stack.at(slice.slice),
                            slice.section.region,
                            settings.filling.mark(),
                            group,
                            between));
            if (slice.section.has(Section.Remark.UNTANGLED)) {
                notes.add("Loops were cut off where the outline crossed itself", name);
            }
        }
        return outlines;
    }
}
