package org.meancontour.job;

import java.util.List;
import org.meancontour.annotation.Mark;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.consensus.Consensus;
import org.meancontour.consensus.Delineation;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.work.Lists;

/** One object on one plane: the experts' outlines, and their consensus. */
public final class AveragedObject {
    public final int number;
    public final Plane plane;
    public final List<Delineation> members;
    public final Consensus consensus;

    /** The consensus, fitted to its neighbours. */
    public final Region region;

    AveragedObject(int number, List<Delineation> members, Consensus consensus, Region region) {
        this.number = number;
        this.plane = members.get(0).plane;
        this.members = Lists.frozen(members);
        this.consensus = consensus;
        this.region = region;
    }

    public String name() {
        return "consensus " + number;
    }

    ResultOutline outline() {
        return new ResultOutline(name(), plane, region, Mark.CONSENSUS);
    }
}
