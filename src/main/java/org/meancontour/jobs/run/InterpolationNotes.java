package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meancontour.engine.blend.Section;
import org.meancontour.engine.link.Suspicion;
import org.meancontour.engine.link.Track;
import org.meancontour.engine.stack.FilledSlice;
import org.meancontour.engine.stack.Solid;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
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

    static void add(Solid solid, String name, Settings settings, Notes notes) {
        Track keys = solid.track;
        Function<NoteKind, Note> about =
                kind -> kind.of(name).on(keys.series.plane).weighing(solid.voxels);
        for (Suspicion odd : keys.suspicions) {
            boolean ofLink = odd.kind.compareTo(Suspicion.Kind.OFF_LINE) <= 0;
            notes.add(
                    odd.kind == Suspicion.Kind.SWAPPED
                            ? about.apply(Doubt.SWAPPED)
                                    .on(keys.series.at(odd.slice))
                                    .with("with " + odd.keys.get(1).name)
                            : odd.kind == Suspicion.Kind.STRAY
                                    ? about.apply(Skipped.STRAY).on(keys.series.at(odd.slice))
                                    : about.apply(ofLink ? Doubt.WEAK_LINK : Doubt.ODD_KEY)
                                            .with(phrase(odd)));
        }
        if (settings.usesImage() && !solid.filled.isEmpty() && solid.imageUse() == 0) {
            notes.add(about.apply(Fact.IMAGE_UNUSED));
        }
        for (Kind kind : Kind.values()) {
            List<FilledSlice> slices = slices(solid, kind.remark);
            if (!slices.isEmpty()) {
                notes.add(about.apply(kind.note).with(span(slices)));
            }
        }
        List<Integer> keySlices = new ArrayList<>(keys.slices());

        int maxGap = settings.filling.maxGap;
        if (maxGap > 0
                && IntStream.range(1, keySlices.size())
                        .anyMatch(i -> keySlices.get(i) - keySlices.get(i - 1) - 1 > maxGap)) {
            notes.add(about.apply(Skipped.LONG_GAP));
        } else if (keys.gaps.isEmpty()
                && solid.filled.isEmpty()
                && keys.suspicions.stream().noneMatch(odd -> odd.kind == Suspicion.Kind.STRAY)) {
            notes.add(about.apply(Skipped.NO_PARTNER).on(keys.series.at(keySlices.get(0))));
        }
        int closed = slices(solid, Section.Remark.CLOSED_FORM).size();
        if (closed > 0) {
            notes.add(about.apply(Fact.CLOSED_FORM).with(closed + " of " + solid.filled.size() + " slices"));
        }
    }

    /** A suspicion in words that name its keys. */
    private static String phrase(Suspicion odd) {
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
            case SWAPPED:
                return key + " and " + other + " have changed places on plane " + odd.slice
                        + ", so their names or values may be swapped";
            case DISPLACED:
                return key + " lies far from the keys before and after it";
            case UNLIKE:
                return key + " is unlike the keys before and after it";
            default:
                return key + " is much " + Words.of(odd.kind) + " than the keys before and after it";
        }
    }

    /** What is odd about an object's keys, and the remarks on its slices, each in a few words. */
    static List<String> remarks(Solid solid) {
        List<String> remarks = Lists.map(
                Lists.filter(solid.track.suspicions, odd -> odd.kind != Suspicion.Kind.STRAY),
                InterpolationNotes::phrase);
        for (Kind kind : Kind.values()) {
            List<FilledSlice> slices = slices(solid, kind.remark);
            if (!slices.isEmpty()) {
                remarks.add(kind.word + " (" + span(slices) + ")");
            }
        }
        return remarks;
    }

    private static List<FilledSlice> slices(Solid solid, Section.Remark remark) {
        return Lists.sorted(Lists.filter(solid.filled, slice -> slice.section.has(remark)), slice -> slice.slice);
    }

    private static String span(List<FilledSlice> slices) {
        int first = slices.get(0).slice;
        int last = slices.get(slices.size() - 1).slice;
        return first + (last > first ? " to " + last : "");
    }
}
