package org.meancontour.jobs.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.jobs.run.ExportResult;
import org.meancontour.jobs.run.InterpolationResult;
import org.meancontour.jobs.run.Result;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.Original;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;

/**
 * The outlines of one image that go into a file: the user's own that are kept, and the new ones.
 */
public final class OutlineSet {
    /** The name of the image's file, as far as it is known. */
    public final String image;

    public final ImageGrid grid;
    public final List<Annotation> kept;
    public final List<ResultOutline> outlines;

    /** Whether the outlines are a consensus, which a later batch must not take for an expert's. */
    public final boolean consensus;

    /** The grid as the inputs gave it, without the calibration of the options. */
    public final ImageGrid imageGrid;

    public final Optional<ImageSource> pixels;

    private final Result result;

    public OutlineSet(String image, Result result) {
        this.image = image;
        grid = result.input.grid;
        kept = Lists.frozen(result.kept());
        outlines = result.made();
        consensus = result.isConsensus();
        this.result = result;
        AnnotationSet first = Lists.best(result.input.sets, set -> set.grid.placement.scanner.isPresent() ? 1 : 0);
        imageGrid = first.grid;
        pixels = first.image;
    }

    /** The originals of one kind among the inputs. */
    public <T extends Original> List<T> originals(Class<T> kind) {
        return AnnotationSet.originals(result.input.sets, kind);
    }

    /** All of them, for a format that holds areas alone. */
    public List<ResultOutline> areas(Notes notes) {
        if (!(result instanceof InterpolationResult)) {
            List<Annotation> lost =
                    Lists.filter(kept, each -> each.region.isEmpty() && each.provenance.mark == Mark.NONE);
            lost.forEach(each -> notes.add(Skipped.NOT_WRITTEN.of("'" + each.name + "'")));
            return result.outlines;
        }
        Map<String, ResultOutline> byName = new HashMap<>();
        outlines.forEach(outline -> byName.putIfAbsent(OutlineNames.given(outline.name), outline));
        byName.remove("");
        List<ResultOutline> all = new ArrayList<>();
        for (Annotation key : kept) {
            if (key.region.isEmpty()) {
                notes.add(Skipped.NOT_WRITTEN.of("'" + key.name + "'"));
                continue;
            }
            ResultOutline filled = byName.get(OutlineNames.given(key.name));
            ObjectClass kind = filled != null && key.className.isEmpty() && filled.kind.isKnown()
                    ? filled.kind
                    : new ObjectClass(key.className, key.classValue, key.color);
            all.add(new ResultOutline(key.name, key.position.on(grid), key.region, Mark.NONE)
                    .of(kind, filled == null ? 0 : filled.tint));
        }
        if (!all.isEmpty()) {
            notes.add(Fact.AS_POLYGONS.note());
        }
        all.addAll(outlines);
        return all;
    }

    /** The new outlines, each under the plain name of its object. With {@code withKeys}, a fill's keys are among them. */
    public List<ResultOutline> byObject(boolean withKeys) {
        if (result instanceof AveragingResult) {
            return result.outlines;
        }
        if (result instanceof ExportResult && !withKeys) {
            return new ArrayList<>();
        }
        List<ResultOutline> all = new ArrayList<>();
        for (StackObject object : Report.withoutNotes(result).stackObjects()) {
            List<ResultOutline> own =
                    withKeys ? Lists.map(object.solid.sections.keySet(), object::section) : object.outlines;
            own.forEach(outline -> all.add(new ResultOutline(object.name, outline.plane, outline.region, Mark.NONE)
                    .of(object.kind, object.tint)));
        }
        return all;
    }
}
