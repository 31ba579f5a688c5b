package org.meancontour.jobs.interpret;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.InputSettings.Join;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** Finds ROIs of one object that ImageJ has put on whichever channel or frame was showing, so that they need the option join. */
final class StrayPositions {
    private StrayPositions() {}

    /** Takes the outlines with their experts. */
    static void note(List<Drawing> outlines, Settings settings, Notes notes) {
        Join stated = settings.input.join;
        boolean alongZ = !settings.fills() || settings.filling.axis == FillingSettings.Axis.Z;
        if (!alongZ && (stated == Join.FRAMES || stated == Join.BOTH)) {
            throw new WrongCall("join=" + Words.of(stated)
                    + " leaves no frames to fill between. Set axis to z, or join to channels.");
        }
        List<Drawing> drawn = Lists.filter(outlines, each -> !each.set.isPainted());
        boolean channels = stray(drawn, plane -> plane.c, settings);
        boolean frames = alongZ && stray(drawn, plane -> plane.t, settings);
        if (channels || frames) {
            notes.add(Doubt.APART
                    .note()
                    .with(Words.of(
                            stated != Join.NONE || (channels && frames)
                                    ? Join.BOTH
                                    : channels ? Join.CHANNELS : Join.FRAMES)));
        }
    }

    private static boolean stray(List<Drawing> outlines, ToIntFunction<Plane> coordinate, Settings settings) {
        Function<Drawing, Integer> place = each -> coordinate.applyAsInt(each.plane);
        if (Lists.distinct(outlines, place).size() < 2) {
            return false;
        }
        if (settings.fills()) {
            boolean alongTime = settings.filling.axis == FillingSettings.Axis.TIME;
            // A name that is used once tells no object.
            Map<String, List<Drawing>> namesakes =
                    Lists.group(outlines, each -> each.expert + ": " + Names.folded(each.given));
            List<List<Drawing>> objects = Lists.filter(namesakes.values(), same -> same.size() > 1);
            objects.addAll(Lists.group(
                            Lists.flatMap(Lists.filter(namesakes.values(), same -> same.size() == 1), same -> same),
                            each -> each.expert)
                    .values());
            return objects.stream()
                    .anyMatch(keys ->
                            areSplit(Lists.group(keys, place).values(), key -> alongTime ? key.plane.t : key.plane.z));
        }
        if (outlines.get(0).anonymous()) {
            return Lists.group(outlines, place).values().stream().anyMatch(own -> own.size() == 1);
        }
        List<Set<Integer>> places =
                Lists.map(Lists.group(outlines, each -> each.expert).values(), own -> Lists.distinct(own, place));
        return places.stream().anyMatch(one -> places.stream().anyMatch(other -> Collections.disjoint(one, other)));
    }

    /** Whether the keys of one name make several stacks, of which one has a single slice that no other has, or which share no slice. */
    private static boolean areSplit(Collection<List<Drawing>> stacks, Function<Drawing, Integer> slice) {
        List<Set<Integer>> slices = Lists.map(stacks, own -> Lists.distinct(own, slice));
        List<Integer> all = Lists.flatMap(slices, own -> own);
        return stacks.size() > 1
                && (new HashSet<>(all).size() == all.size()
                        || slices.stream()
                                .anyMatch(own -> own.size() == 1
                                        && Collections.frequency(
                                                        all, own.iterator().next())
                                                == 1));
    }
}
