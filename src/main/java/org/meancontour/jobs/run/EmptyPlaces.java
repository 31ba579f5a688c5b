package org.meancontour.jobs.run;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;

/** Tells the user why slices or frames between the keys were left empty. */
final class EmptyPlaces {

    private EmptyPlaces() {}

    static void note(List<StackObject> objects, UsableOutlines input, Settings settings, Notes notes) {
        FillingSettings.Axis axis = settings.filling.axis;
        boolean skipsFrames = skips(Lists.distinct(input.outlines, key -> key.plane.t));
        boolean skipsSlices = skips(Lists.distinct(input.outlines, key -> key.plane.z));
        if (axis == FillingSettings.Axis.Z && skipsFrames) {
            notes.add(Doubt.EMPTY_FRAMES.note());
        } else if (axis == FillingSettings.Axis.TIME
                && skipsSlices
                && input.outlines.stream().anyMatch(key -> key.plane.t > 0)) {
            notes.add(Doubt.EMPTY_SLICES.note());
        }
        if (objects.stream().allMatch(object -> object.outlines.isEmpty())) {
            boolean flat = notes.has(Guess.SIDE_VIEWS) && notes.has(Skipped.NO_PARTNER);
            notes.add(Doubt.NOTHING_FILLED
                    .note()
                    .with(flat ? "no object is painted on two planes" : reason(objects, settings)));
        }
    }

    private static boolean skips(Set<Integer> positions) {
        positions.remove(0);
        return !positions.isEmpty() && Collections.max(positions) - Collections.min(positions) >= positions.size();
    }

    private static String reason(List<StackObject> objects, Settings settings) {
        String step = settings.filling.axis == FillingSettings.Axis.TIME ? "frame" : "slice";
        Function<StackObject, List<Integer>> positions = object -> Lists.map(object.solid.track.keys, key -> key.slice);

        boolean anyEmpty = Lists.group(objects, object -> object.series).values().stream()
                .anyMatch(stack -> skips(new HashSet<>(Lists.flatMap(stack, positions::apply))));
        boolean anyGap = objects.stream().anyMatch(object -> skips(new HashSet<>(positions.apply(object))));
        if (!anyEmpty && !anyGap) {
            return "no " + step + " between the keys is empty"
                    + (settings.filling.views == FillingSettings.Views.Z
                            ? ", and the option views keeps side views from being used"
                            : ", and no side view has paint that is thin enough to be a key");
        }
        if (settings.filling.maxGap > 0) {
            return "no object has two keys with a gap that max_gap allows";
        }
        return anyGap
                ? "each gap is marked as absent, is taken as drawn without its object (see the option drawn), or leaves no area"
                : "no object has keys on both sides of an empty " + step
                        + ". Give the keys of one object one name or value";
    }
}
