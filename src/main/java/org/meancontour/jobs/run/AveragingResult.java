package org.meancontour.jobs.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.engine.consensus.Matching;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;

/** The consensus of each object of one image. */
public final class AveragingResult extends Result {
    /** The experts' names; empty if they are not known. */
    public final List<String> experts;

    /** The object of each new outline, in the same order. */
    public final List<AveragedObject> objects;

    public final Map<Drawing, Matching.Reason> unmatched;

    /** The objects through the stack, if the experts' stacks were filled; else none. */
    public final List<AveragedSolid> solids;

    AveragingResult(
            Interpretation meant,
            Notes notes,
            List<AveragedObject> objects,
            List<AveragedSolid> solids,
            Map<Drawing, Matching.Reason> unmatched) {
        super(meant, Lists.map(objects, object -> object.outline), notes);
        this.solids = Lists.frozen(solids);
        experts = meant.experts;
        this.objects = Lists.frozen(objects);
        this.unmatched = Collections.unmodifiableMap(new LinkedHashMap<>(unmatched));
    }
}
