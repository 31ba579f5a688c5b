package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meancontour.engine.blend.Section;
import org.meancontour.engine.link.DrawnSlices;
import org.meancontour.engine.link.KeyedObject;
import org.meancontour.engine.link.Suspicion;
import org.meancontour.engine.stack.FilledObject;
import org.meancontour.engine.stack.FilledSlice;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.NoteKind;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** What the user is told of a fill. */
final class InterpolationNotes {
    /** The remarks on filled slices that the notes pass on. */
    private enum Kind {
        DAMAGED_IMAGE(Section.Remark.DAMAGED_IMAGE, "damaged image", Skipped.DAMAGED_IMAGE),
        UNMATCHED(Section.Remark.UNMATCHED, "grows in place", Doubt.UNMATCHED_STRETCH),
        UNSURE(Section.Remark.UNSURE, "only likely stretches", Doubt.UNLIKE_KEYS),
        COARSE(Section.Remark.COARSE, "coarse grid", Doubt.COARSE_GRID),
        LOSES_AREA(Section.Remark.LOSES_AREA, "paper loses area", Doubt.PAPER_LOSES_AREA),
        UNTANGLED(Section.Remark.UNTANGLED, "loops cut", Skipped.LOOPS),
        FITTED(Section.Remark.FITTED, "fitted", Fact.FITTED);

        final Section.Remark remark;
        /** The remark in a few words, for a table. */
        final String word;

        @SuppressWarnings("ImmutableEnumChecker") // All kinds of note are enums.
        final NoteKind note;

        Kind(Section.Remark remark, String word, NoteKind note) {
            this.remark = remark;
            this.word = word;
            this.note = note;
        }
    }

    private InterpolationNotes() {}

    /** Says how a stack is taken to have been drawn. Takes any of its outlines, and its channel and frame. */
    static void add(DrawnSlices drawn, Drawing sample, Plane stack, Notes notes) {
        if (drawn.isByObject()) {
            notes.add(Guess.BY_OBJECT.of(StackFilling.owner(sample, "The keys")).on(stack));
            return;
        }
        String whole =
                Words.count(drawn.whole.size(), "slice") + " from " + drawn.whole.first() + " to " + drawn.whole.last();
        notes.add(Guess.WHOLE_SLICES.of(StackFilling.owner(sample, whole)).on(stack));
        for (int slice : drawn.partial) {
            notes.add(Guess.PARTIAL_SLICE
                    .of(StackFilling.owner(sample, "slice " + slice))
                    .on(stack));
        }
        for (int slice : drawn.blank.subSet(drawn.whole.first(), drawn.whole.last())) {
            notes.add(Guess.BLANK_SLICE
                    .of(StackFilling.owner(sample, "slice " + slice))
                    .on(stack));
        }
    }

    static void add(StackObject object, KeyedObject keys, List<Drawing> strays, Settings settings, Notes notes) {
        FilledObject solid = object.solid;
        double size = Lists.sum(solid.sections.values(), Region::area);
        Function<NoteKind, Note> about =
                kind -> kind.of(object.name).on(object.series.plane).weighing(size);
        for (Suspicion odd : object.doubts) {
            boolean ofLink = odd.kind.compareTo(Suspicion.Kind.OFF_LINE) <= 0;
            notes.add(about.apply(ofLink ? Doubt.WEAK_LINK : Doubt.ODD_KEY).with(phrase(odd)));
        }
        strays.forEach(speck -> notes.add(about.apply(Skipped.STRAY).on(object.series.at(speck.slice))));
        if (settings.usesImage() && !solid.filled.isEmpty() && solid.imageUse() == 0) {
            notes.add(about.apply(Fact.IMAGE_UNUSED));
        }
        for (Kind kind : Kind.values()) {
            List<FilledSlice> slices = slices(solid, kind.remark);
            if (!slices.isEmpty()) {
                notes.add(about.apply(kind.note).with(span(slices)));
            }
        }
        List<Integer> keySlices = new ArrayList<>(KeyedObject.bySlice(keys.keys).keySet());

        int maxGap = settings.filling.maxGap;
        if (maxGap > 0
                && IntStream.range(1, keySlices.size())
                        .anyMatch(i -> keySlices.get(i) - keySlices.get(i - 1) - 1 > maxGap)) {
            notes.add(about.apply(Skipped.LONG_GAP));
        } else if (keys.gaps.isEmpty() && solid.filled.isEmpty() && strays.isEmpty()) {
            notes.add(about.apply(Skipped.NO_PARTNER).on(object.series.at(keySlices.get(0))));
        }
        int closed = slices(solid, Section.Remark.CLOSED_FORM).size();
        if (closed > 0) {
            notes.add(about.apply(Fact.CLOSED_FORM).with(closed + " of " + solid.filled.size() + " slices"));
        }
    }

    /** A suspicion in words that name its keys. */
    static String phrase(Suspicion odd) {
        List<String> keys = Lists.map(odd.keys, each -> "'" + each.name + "' (" + each.slice + ")");
        String key = keys.get(0);
        String other = keys.get(keys.size() - 1);
        switch (odd.kind) {
            case SLIGHT_OVERLAP:
                return key + " and " + other + " barely overlap";
            case NO_OVERLAP:
                return key + " and " + other + " do not overlap";
            case LONG_GAP:
                return key + " and " + other + " are unusually far apart (max_gap would part them)";
            case TWO_TIPS:
                return "the object shrinks to a tip at " + key + " and begins again at " + other + ", so it may be two";
            case NOT_ADOPTED:
                return key + " lies on " + other + ", but is taken as another object";
            case COPY:
                return key + " and " + other + " are the same outline";
            case OFF_LINE:
                return key + " lies off the line from " + keys.get(1) + " to " + other;
            case ABSENT:
                return key + " is missing on slice " + odd.slice + ", and is back on slice " + odd.keys.get(1).slice;
            case DISPLACED:
                return key + " lies far from the keys before and after it";
            case UNLIKE:
                return key + " is unlike the keys before and after it";
            default:
                return key + " is much " + Words.of(odd.kind) + " than the keys before and after it";
        }
    }

    /** The remarks on an object's slices, each in a few words. */
    static List<String> remarks(FilledObject solid) {
        List<String> remarks = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<FilledSlice> slices = slices(solid, kind.remark);
            if (!slices.isEmpty()) {
                remarks.add(kind.word + " (" + span(slices) + ")");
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
        return first + (last > first ? " to " + last : "");
    }
}
