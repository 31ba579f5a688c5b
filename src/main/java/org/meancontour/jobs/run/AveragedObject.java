package org.meancontour.jobs.run;

import java.util.List;
import org.meancontour.engine.consensus.Consensus;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;

/** One object on one plane: the experts' outlines, and their consensus. */
public final class AveragedObject {
    /** An object through a stack has one number on all its planes. */
    public final int number;

    public final Plane plane;
    public final List<Drawing> members;
    public final Consensus consensus;

    /** The consensus, fitted to its neighbours. */
    public final Region region;

    public final ObjectClass kind;

    /** Whether it was decided with its whole plane, place by place. */
    public final boolean voted;

    public final ResultOutline outline;

    AveragedObject(int number, String name, PlaneMeans.Mean mean, ObjectClass kind, int tint) {
        this.number = number;
        this.plane = mean.members.get(0).plane;
        this.members = Lists.frozen(mean.members);
        this.consensus = mean.consensus;
        this.region = mean.region;
        this.kind = kind;
        voted = mean.voted;
        outline = new ResultOutline(name, plane, region, Mark.CONSENSUS).of(kind, tint);
    }

    public String name() {
        return outline.name;
    }
}
