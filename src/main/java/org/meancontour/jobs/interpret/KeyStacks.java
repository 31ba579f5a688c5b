package org.meancontour.jobs.interpret;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Naming;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** Sorts keys into the stacks that are filled on their own, and refuses keys that make no stack. */
final class KeyStacks {
    private KeyStacks() {}

    /** The stacks in their order, each with one entry for each expert. */
    static List<KeyStack> of(
            UsableOutlines input,
            List<Drawing> outlines,
            Settings settings,
            boolean groupsAreFree,
            Workers workers,
            Notes notes) {
        FillingSettings.Axis axis = settings.filling.axis;
        if (settings.job == Job.AVERAGE && axis == FillingSettings.Axis.BOTH) {
            throw new WrongCall(
                    "axis=both is for interpolation. Average each frame with axis=z, and then fill the consensus with axis=both.");
        }
        boolean needsTwo = input.sets.size() == 1
                && (settings.job == Job.AVERAGE
                        || (input.sets.get(0).naming == Naming.FREE && axis != FillingSettings.Axis.BOTH));
        List<KeyStack> stacks = new ArrayList<>();
        for (Map.Entry<Series, List<Drawing>> stack :
                bySeries(input, outlines, axis, needsTwo ? 2 : 1, notes).entrySet()) {
            for (List<Drawing> own :
                    Lists.group(stack.getValue(), key -> key.expert).values()) {
                stacks.add(new KeyStack(
                        stack.getKey(),
                        KeyNames.keys(own, stack.getKey(), settings, groupsAreFree),
                        input,
                        settings,
                        workers));
            }
        }
        return stacks;
    }

    private static NavigableMap<Series, List<Drawing>> bySeries(
            UsableOutlines input, List<Drawing> outlines, FillingSettings.Axis axis, int leastSpan, Notes notes) {
        boolean time = axis == FillingSettings.Axis.TIME;
        // A plain stack has one axis, which the ROIs store as z whatever it means.
        boolean alongTime = time && outlines.stream().anyMatch(key -> key.plane.t > 0);
        String step = time ? "frame" : "slice";
        NavigableMap<Series, List<Drawing>> stacks = new TreeMap<>();
        for (Drawing key : outlines) {
            Series series = new Series(key.plane, alongTime);
            if (series.position(key.plane) > 0) {
                stacks.computeIfAbsent(series, each -> new ArrayList<>()).add(key);
            } else {
                notes.add(Skipped.NO_POSITION.of(input.describe(key)).with(step));
            }
        }
        long span = stacks.entrySet().stream()
                .mapToLong(stack -> span(stack.getKey(), stack.getValue()))
                .max()
                .orElse(0);
        if (span < leastSpan) {
            throw notes.refusal("Interpolation needs outlines on at least two "
                    + step
                    + "s of one channel, and "
                    + input.source()
                    + " gave "
                    + tooFew(stacks, alongTime, step));
        }
        if (span > Limits.SLICES) {
            throw notes.refusal("The keys in "
                    + input.source()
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

    private static long span(Series series, List<Drawing> keys) {
        IntSummaryStatistics range =
                keys.stream().mapToInt(key -> series.position(key.plane)).summaryStatistics();
        return range.getMax() - range.getMin() + 1L;
    }

    private static String tooFew(Map<Series, List<Drawing>> stacks, boolean alongTime, String step) {
        List<Drawing> keys = Lists.flatMap(stacks.values(), stack -> stack);
        String where = stacks.size() > 1
                ? ", in different channels or " + (alongTime ? "slices" : "frames")
                : ", all on one " + step;
        boolean frames = !alongTime
                && Lists.group(keys, key -> new Series(key.plane, true)).values().stream()
                        .anyMatch(own -> Lists.distinct(own, key -> key.plane.t).size() > 1);
        String remedy = "Draw the object on another " + step + "; in the ROI Manager, select all its keys, or none.";
        if (frames) {
            remedy = "To fill between frames, set axis to time.";
        } else if (stacks.size() > 1 && keys.get(0).set.isPainted()) {
            remedy = "If the channels are slices, state that with the option axes, as in ZYX.";
        } else if (stacks.size() > 1) {
            remedy = "If they are of one object, set the option join; otherwise draw each on another " + step + ".";
        }
        return Words.count(keys.size(), "outline") + (keys.size() < 2 ? "" : where) + ". " + remedy;
    }
}
