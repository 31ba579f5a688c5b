package org.meancontour.jobs.run;

import java.util.Collections;
import java.util.List;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;

/** Outlines as they stand, sorted into objects. */
public final class ExportResult extends Result {
    public final List<StackObject> objects;
    private final List<Annotation> chosen;
    private final boolean consensus;

    ExportResult(
            Interpretation meant, Notes notes, List<StackObject> objects, List<Annotation> chosen, boolean consensus) {
        super(meant, Lists.flatMap(objects, object -> object.outlines), notes);
        this.objects = Lists.frozen(objects);
        this.chosen = Lists.frozen(chosen);
        this.consensus = consensus;
    }

    @Override
    public boolean isConsensus() {
        return consensus;
    }

    @Override
    public List<Annotation> kept() {
        return chosen;
    }

    @Override
    public List<ResultOutline> made() {
        return Collections.emptyList();
    }
}
