package org.meancontour.jobs.report;

import java.awt.Color;
import java.util.List;
import org.meancontour.engine.measure.CrossValidation;
import org.meancontour.engine.measure.SolidMeasures;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.work.Lists;

/** One filled object, as a list of objects shows it. */
public final class ObjectSummary {
    public final StackObject object;
    public final Color color;
    public final double volume;

    /** The volume that is in doubt in its worst gap. */
    public final double doubt;

    /** Its filled outlines, the one most worth drawing first. */
    public final List<ResultOutline> doubtful;

    ObjectSummary(StackObject object, SolidMeasures measures, CrossValidation validation) {
        this.object = object;
        color = Palette.object(object.kind, object.tint);
        volume = measures.volume;
        doubt = validation.doubt;
        doubtful = Lists.frozen(Lists.sorted(
                object.outlines, outline -> Math.abs(object.series.position(outline.plane) - validation.nextSlice)));
    }
}
