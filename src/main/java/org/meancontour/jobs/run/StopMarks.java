package org.meancontour.jobs.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.meancontour.engine.stack.Solid;
import org.meancontour.jobs.options.InputSettings;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;

/** The user's marks of where an object is not to be filled in. */
final class StopMarks {
    private final List<Annotation> marks;
    private final ImageGrid grid;
    private final InputSettings.Join join;
    private final Set<Annotation> used = new HashSet<>();

    StopMarks(AnnotationSet set, ImageGrid grid, InputSettings.Join join) {
        this.join = join;
        marks = Lists.filter(set.annotations, each -> each.provenance.isStop());
        this.grid = grid;
    }

    /**
     * An object without the slices that its marks empty. A mark belongs to the object that has one of its keys, or
     * its name.
     */
    Solid apply(Solid solid) {
        Series stack = solid.track.series;
        String name = solid.track.name;
        List<String> keys = marks.isEmpty() ? Collections.emptyList() : KeyIds.known(solid.track);
        Set<Integer> empty = new HashSet<>();
        for (Annotation mark : marks) {
            boolean own = !Collections.disjoint(keys, Arrays.asList(mark.provenance.keys.split(" ", -1)))
                    || (!OutlineNames.given(name).isEmpty()
                            && mark.name.matches(Pattern.quote(name) + " (absent|ends) @.*"));
            Plane plane = join.apply(mark.position.on(grid));
            int at = stack.position(plane);
            if (own && plane.showsOn(stack.at(at))) {
                used.add(mark);
                Lists.filter(
                                solid.filled,
                                slice -> mark.provenance.mark == Mark.ABSENT
                                        ? slice.slice == at
                                        : slice.gap.start <= at && slice.slice > at)
                        .forEach(slice -> empty.add(slice.slice));
            }
        }
        return empty.isEmpty() ? solid : solid.absentOn(empty);
    }

    void note(Notes notes) {
        marks.forEach(
                mark -> notes.add((used.contains(mark) ? Fact.MARKED : Skipped.LOOSE_MARK).of("'" + mark.name + "'")));
    }
}
