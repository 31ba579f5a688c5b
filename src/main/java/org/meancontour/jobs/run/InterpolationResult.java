package org.meancontour.jobs.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;

/** The filled objects of one image. */
public final class InterpolationResult extends Result {
    public final List<StackObject> objects;

    InterpolationResult(Interpretation meant, Notes notes, List<StackObject> objects) {
        super(meant, Lists.flatMap(objects, object -> object.outlines), notes);
        this.objects = Lists.frozen(objects);
    }

    @Override
    public List<Annotation> kept() {
        Set<Annotation> replaced = new HashSet<>(input.earlier);
        return Lists.filter(input.sets.get(0).annotations, each -> !replaced.contains(each));
    }
}
