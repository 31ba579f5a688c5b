package org.meancontour.jobs.run;

import java.util.List;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;

/** The filled objects of one image. */
public final class InterpolationResult extends Result {
    public final List<StackObject> objects;

    InterpolationResult(
            Settings settings, UsableOutlines input, Notes notes, List<StackObject> objects, boolean keepsClassValues) {
        super(settings, input, Lists.flatMap(objects, object -> object.outlines), notes, keepsClassValues);
        this.objects = Lists.frozen(objects);
    }
}
