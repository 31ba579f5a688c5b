package org.meancontour.jobs.interpret;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.gui.Roi;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.meancontour.engine.view.View;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.files.format.raster.OpenLabels;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.NoteKind;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;
import org.meancontour.model.work.Workers;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;

/** What input is taken to mean, before anything is computed. */
class InterpretationTest {
    private static Interpretation of(Job job, String options, List<Roi> rois) {
        return of(job, options, new AnnotationSet("ROIs", Rois.annotations(rois), ImageGrid.UNKNOWN));
    }

    private static Interpretation of(Job job, String options, AnnotationSet... sets) {
        return new Interpretation(
                List.of(sets),
                OptionText.parse(job, options, Settings.options(job, Option.Scope.RESULT)),
                Workers.SERIAL,
                new Memo<>(false));
    }

    private static AnnotationSet painted(LabelStack stack) {
        return OpenLabels.trace(List.of(stack.image()), new Reading(false)).get(0);
    }

    private static List<NoteKind> guesses(Interpretation meant) {
        return Lists.filter(Lists.distinct(meant.notes, note -> note.kind), Guess.class::isInstance);
    }

    @Test
    void prefixesOfOutlinesThatCoincideAreExpertsUnlessTheUserSaysOtherwise() {
        List<Roi> rois = List.of(
                Shapes.named("ann: x", Shapes.circle(50, 50, 20)), Shapes.named("bo: x", Shapes.circle(51, 50, 20)));
        assertEquals(List.of("ann", "bo"), of(Job.AVERAGE, "", rois).experts);
        assertTrue(guesses(of(Job.AVERAGE, "", rois)).contains(Guess.EXPERTS));
        assertEquals(List.of(), of(Job.AVERAGE, "experts=none", rois).experts);
    }

    @Test
    void paintedSlicesAreWholeAndDrawnOnesAreNot() {
        AnnotationSet paint =
                painted(LabelStack.of(40, 40, 9, (x, y, z) -> z % 4 == 1 && Math.hypot(x - 20, y - 20) < 10 ? 3 : 0));
        assertEquals(
                Set.of(1, 5, 9), of(Job.INTERPOLATE, "", paint).stacks.get(0).drawn(View.Z).whole);
        assertTrue(of(Job.INTERPOLATE, "drawn=objects", paint)
                .stacks
                .get(0)
                .drawn(View.Z)
                .isByObject());
        List<Roi> ovals =
                Lists.map(List.of(1, 5, 9), z -> Shapes.on(z, Shapes.named("label 3", Shapes.circle(20, 20, 10))));
        assertTrue(of(Job.INTERPOLATE, "", ovals).stacks.get(0).drawn(View.Z).isByObject());
    }

    @Test
    void mapsOfClassesAreVotedOn() {
        AnnotationSet map =
                painted(LabelStack.of(40, 40, 1, (x, y, z) -> y < 5 || y > 35 || x < 5 || x > 35 ? 0 : x < 20 ? 3 : 5));
        Interpretation meant = of(Job.AVERAGE, "", map.by("ann"), map.by("bo"));
        assertEquals(Interpretation.Combining.CLASS_VOTE, meant.combining);
        assertEquals(List.of(3L, 5L), Lists.map(meant.classes.all, kind -> kind.value));
    }
}
