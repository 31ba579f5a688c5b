package org.meancontour.jobs.run;

import java.util.List;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;

/** The filled objects of one image. */
public final class InterpolationResult extends Result {
    public final List<StackObject> objects;

    InterpolationResult(Interpretation meant, Notes notes, List<StackObject> objects) {
        super(meant, Lists.flatMap(objects, object -> object.outlines), notes);
        this.objects = Lists.frozen(objects);
    }
}
