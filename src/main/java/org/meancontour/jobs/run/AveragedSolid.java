package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.work.Lists;

/** One object through a stack: the experts' solids, and their consensus. */
public final class AveragedSolid {
    public final StackObject consensus;
    public final List<Solid> members;

    /** The experts whose outlines were left out as outliers on most of their slices. */
    public final List<String> outliers;

    AveragedSolid(StackObject consensus, List<Solid> members, List<AveragedObject> slices) {
        this.consensus = consensus;
        List<Solid> byExpert = new ArrayList<>(members);
        byExpert.sort(Comparator.comparing(member -> member.track.expert()));
        this.members = Lists.frozen(byExpert);
        Map<String, Integer> lead = new TreeMap<>();
        for (AveragedObject slice : slices) {
            for (int k = 0; k < slice.members.size(); k++) {
                lead.merge(slice.members.get(k).expert, slice.consensus.isOutlier(k) ? 1 : -1, Integer::sum);
            }
        }
        lead.values().removeIf(votes -> votes <= 0);
        outliers = Lists.frozen(lead.keySet());
    }
}
