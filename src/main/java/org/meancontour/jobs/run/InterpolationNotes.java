package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meancontour.engine.blend.Section;
import org.meancontour.engine.link.DrawnSlices;
import org.meancontour.engine.link.KeyedObject;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.engine.stack.FilledObject;
import org.meancontour.engine.stack.FilledSlice;
import org.meancontour.jobs.interpret.KeyNames;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Notes;
import org.meancontour.model.work.Words;

/** What the user is told of a fill. */
final class InterpolationNotes {
    /** The remarks on filled slices that the notes pass on. */
    private enum Kind {
        DAMAGED_IMAGE(
                Section.Remark.DAMAGED_IMAGE,
                "damaged image",
                "The image is black, torn or unlike its neighbours, so these were filled without it"),
        UNMATCHED(
                Section.Remark.UNMATCHED,
                "grows in place",
                "Some stretch of the keys has no credible match, so it grows or shrinks in place; check it, or draw a key between"),
        UNSURE(
                Section.Remark.UNSURE,
                "only likely stretches",
                "The keys are too unlike to follow each thin stretch, so only the likely ones were filled in; draw keys between, or follow the image"),
        COARSE(
                Section.Remark.COARSE,
                "coarse grid",
                "So large for their width that thin stretches may be lost; work on tiles"),
        LOSES_AREA(
                Section.Remark.LOSES_AREA,
                "paper loses area",
                "The method paper loses what both keys share, or adds what neither has (robust does not)"),
        UNTANGLED(Section.Remark.UNTANGLED, "loops cut", "Loops were cut off where the outline crossed itself"),
        FITTED(Section.Remark.FITTED, "fitted", "Fitted to the objects beside or round them, as on the keys");

        final Section.Remark remark;

        /** The remark in a few words, for a table. */
        final String word;

        final String heading;

        Kind(Section.Remark remark, String word, String heading) {
            this.remark = remark;
            this.word = word;
            this.heading = heading;
        }
    }

    private InterpolationNotes() {}

    /** Where the places are that a note has no room for. */
    static String rest(Settings settings) {
        return settings.job == Job.INTERPOLATE
                ? "the column remarks of the table has all"
                : "interpolate lists all for one expert";
    }

    /** Says how a stack is taken to have been drawn. Takes a phrase that tells it from other stacks. */
    static void add(DrawnSlices drawn, String which, Notes notes) {
        if (drawn.isByObject()) {
            notes.add(
                    "The keys" + which
                            + " are taken as drawn object by object, so each ends at its last key (the option drawn overrides that).");
            return;
        }
        notes.add(
                Words.count(drawn.whole.size(), "slice") + which + ", from " + drawn.whole.first() + " to "
                        + drawn.whole.last()
                        + ", are taken as drawn whole. Objects end before the next one that lacks them (the option drawn overrides that).");
        for (int slice : drawn.partial) {
            notes.add(
                    "Not taken as drawn whole" + which + ", as they lack objects of the slices round them",
                    "slice " + slice);
        }
        for (int slice : drawn.blank.subSet(drawn.whole.first(), drawn.whole.last())) {
            notes.add("Taken as drawn and empty" + which + ", as nothing seems to cross them", "slice " + slice);
        }
    }

    static void add(StackObject object, KeyedObject keys, Settings settings, Notes notes) {
        FilledObject solid = object.solid;
        double size = Lists.sum(solid.sections.values(), Region::area);
        if (settings.usesImage() && !solid.filled.isEmpty() && solid.imageUse() == 0) {
            notes.rank(
                    "Filled without the image, as it does not show them where their keys are",
                    object.name,
                    size,
                    "the column image_use of the table has 0 for all");
        }
        for (Kind kind : Kind.values()) {
            List<FilledSlice> slices = slices(solid, kind.remark);
            if (!slices.isEmpty()) {
                String place = slices.size() == 1
                        ? KeyNames.outlineName(object.name, slices.get(0).slice, settings.filling.axis)
                        : object.name + span(slices);
                notes.rank(
                        kind.heading, place, Lists.sum(slices, slice -> slice.section.region.area()), rest(settings));
            }
        }
        List<Integer> keySlices = new ArrayList<>(KeyedObject.bySlice(keys.keys).keySet());
        if (keySlices.size() == 1 && keys.gaps.isEmpty() && solid.filled.isEmpty()) {
            notes.rank(
                    "Not filled, as they have no partner (give keys of one object one name, or use one_object)",
                    keys.keys.get(0).toString(),
                    size,
                    "the column keys of the table has 1 for all");
        }
        int maxGap = settings.filling.maxGap;
        if (maxGap > 0
                && IntStream.range(1, keySlices.size())
                        .anyMatch(i -> keySlices.get(i) - keySlices.get(i - 1) - 1 > maxGap)) {
            notes.add("Gaps longer than max_gap were left empty in", object.name);
        }
        if (settings.engine.method == Method.PAPER) {
            notes.add(
                    "Slices reconstructed by the closed form, not by Newton's method",
                    slices(solid, Section.Remark.CLOSED_FORM).size() + " of " + solid.filled.size() + " in "
                            + object.name);
        }
    }

    /** The remarks on an object's slices, each in a few words. */
    static List<String> remarks(FilledObject solid) {
        List<String> remarks = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<FilledSlice> slices = slices(solid, kind.remark);
            if (!slices.isEmpty()) {
                remarks.add(kind.word + span(slices));
            }
        }
        return remarks;
    }

    private static List<FilledSlice> slices(FilledObject solid, Section.Remark remark) {
        return Lists.sorted(Lists.filter(solid.filled, slice -> slice.section.has(remark)), slice -> slice.slice);
    }

    private static String span(List<FilledSlice> slices) {
        int first = slices.get(0).slice;
        int last = slices.get(slices.size() - 1).slice;
        return " (" + first + (last > first ? " to " + last : "") + ")";
    }
}
