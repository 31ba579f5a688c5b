package org.meancontour.jobs.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.engine.consensus.Matching;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;

/** The consensus of each object of one image. */
public final class AveragingResult extends Result {
    /** The experts' names; empty if they are not known. */
    public final List<String> experts;

    /** The objects as they were computed, whatever was decided about them. */
    public final List<AveragedObject> objects;

    public final Map<Drawing, Matching.Reason> unmatched;

    /** The objects through the stack, if the experts' stacks were filled; else none. */
    public final List<AveragedSolid> solids;

    public final Disputes disputes;
    public final Decisions decisions;

    AveragingResult(
            Interpretation meant,
            Notes notes,
            List<AveragedObject> objects,
            List<AveragedSolid> solids,
            Map<Drawing, Matching.Reason> unmatched,
            Disputes disputes,
            Decisions decisions) {
        super(meant, decisions.outlines, notes);
        this.disputes = disputes;
        this.decisions = decisions;
        this.solids = Lists.frozen(solids);
        experts = meant.experts;
        this.objects = Lists.frozen(objects);
        this.unmatched = Collections.unmodifiableMap(new LinkedHashMap<>(unmatched));
    }

    @Override
    public boolean isConsensus() {
        return true;
    }

    @Override
    public List<Annotation> kept() {
        return decisions.standing;
    }

    @Override
    public List<ResultOutline> made() {
        return decisions.made;
    }

    /** The objects through the stack as they were decided, if the experts' stacks were filled; else none. */
    public List<StackObject> wholeObjects() {
        return meant.stacks.isEmpty() || !decisions.exist()
                ? Lists.map(solids, solid -> solid.consensus)
                : StackObject.of(outlines, input.sharesNames());
    }
}
