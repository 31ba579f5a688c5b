package org.meancontour.files.format.catalog;

import java.util.Collections;
import java.util.List;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Placement;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Makes a number in a file's name mean one slice, in the folders of all experts and in that of the image. */
final class SliceNumbers {
    private SliceNumbers() {}

    /** The image may be unknown. */
    static List<AnnotationSet> aligned(List<AnnotationSet> sets, ImageGrid image) {
        List<AnnotationSet> folders = Lists.filter(sets, SliceNumbers::isNumbered);
        if (folders.isEmpty()) {
            return sets;
        }
        int lowest = Collections.min(Lists.map(folders, set -> first(set.grid)));
        int highest = Collections.max(Lists.map(folders, SliceNumbers::last));
        int span = highest - lowest + 1;
        if (image.placement.firstNumber.isPresent()) {
            return moved(sets, first(image), image.last.z * image.last.t, false);
        }
        // Other inputs count their slices from 1. If they have as many as the folders span, those hold all.
        List<AnnotationSet> others = Lists.filter(sets, set -> !isNumbered(set));
        List<ImageGrid> stacks = Lists.filter(
                Lists.join(Collections.singleton(image), Lists.map(others, set -> set.grid)), grid -> grid.width > 0);
        int slices = stacks.isEmpty() ? Math.max(span, lastSlice(others)) : stacks.get(0).last.z * stacks.get(0).last.t;
        int start = Math.min(1, lowest);
        if (slices > span && (stacks.isEmpty() || highest - start < slices)) {
            return moved(sets, start, Math.max(slices, highest - start + 1), true);
        }
        return moved(sets, lowest, span, false);
    }

    private static boolean isNumbered(AnnotationSet set) {
        return set.grid.placement.firstNumber.isPresent();
    }

    private static int first(ImageGrid grid) {
        return grid.placement.firstNumber.getAsInt();
    }

    private static int last(AnnotationSet set) {
        return first(set.grid) + (int) set.grid.planes() - 1;
    }

    private static int lastSlice(List<AnnotationSet> sets) {
        return sets.stream()
                .flatMap(set -> set.annotations.stream())
                .mapToInt(each -> each.position.on(ImageGrid.UNKNOWN).z)
                .max()
                .orElse(0);
    }

    /** Puts the numbered sets on a stack whose slice 1 has a number, which may be a guess. */
    private static List<AnnotationSet> moved(List<AnnotationSet> sets, int first, int slices, boolean guessed) {
        Note note = (guessed ? Doubt.NUMBERS_AS_SLICES.note() : Fact.NUMBERED_SLICES.note()).with(first);
        return Lists.map(
                sets, set -> isNumbered(set) ? moved(set, first, slices).withRemark(note) : set);
    }

    private static AnnotationSet moved(AnnotationSet set, int first, int slices) {
        ImageGrid own = set.grid;
        int shift = first(own) - first;
        if (shift < 0 || last(set) >= first + slices) {
            throw new Refusal("The files in " + set.source + " are numbered " + first(own) + " to " + last(set)
                    + ", and the image's slices " + first + " to " + (first + slices - 1)
                    + ". Give a slice the same number in both.");
        }
        if (slices > Limits.SLICES) {
            throw new Refusal("The numbers of the files in " + set.source + " and in the other folders span more than "
                    + Limits.SLICES + " slices. Give a slice the same number in all.");
        }
        Plane last = own.isTimeSeries() ? new Plane(1, 1, slices) : new Plane(1, slices, 1);
        Placement placement = own.placement
                .from(0, 0, own.placement.scanner.isPresent() ? -shift : 0, 1)
                .numberedFrom(first);
        List<Annotation> annotations = Lists.map(
                set.annotations,
                each -> shift == 0 ? each : each.at(Position.of(new Plane(0, each.position.on(own).z + shift, 0))));
        return set.on(
                new ImageGrid(own.width, own.height, own.last.c > 1 ? own.last : last, own.spacing, placement),
                annotations);
    }
}
