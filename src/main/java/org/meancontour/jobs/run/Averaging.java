package org.meancontour.jobs.run;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.meancontour.engine.stack.Solid;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** Finds the consensus of one image: plane by plane, or for whole solids. */
final class Averaging {
    private Averaging() {}

    /** Objects keep the numbers that an earlier consensus gave them. As notes name them by those, that can take a second pass. */
    static AveragingResult run(Interpretation meant, Workers workers, RunCache cache) {
        AveragingResult first = run(meant, workers, cache, Collections.emptyMap());
        Map<Integer, Integer> numbers = Decisions.renumbering(first.disputes, meant.input.earlier);
        return numbers.isEmpty() ? first : run(meant, workers, cache, numbers);
    }

    private static AveragingResult run(
            Interpretation meant, Workers workers, RunCache cache, Map<Integer, Integer> numbers) {
        Notes notes = new Notes();
        notes.addAll(meant.notes);
        PlaneAveraging planes = new PlaneAveraging(meant, workers, cache, notes);
        planes.renumbering.putAll(numbers);
        SolidAveraging whole = new SolidAveraging(meant, planes, notes);
        List<AveragedObject> objects =
                meant.stacks.isEmpty() ? planes.run() : whole.run(new StackFilling(meant, workers, cache));
        List<Solid> drawn = Lists.join(Lists.flatMap(whole.solids, solid -> solid.members), whole.unmatched);
        Disputes disputes = new Disputes(meant, planes.means.meanMethod, DisputeFinder.of(meant, objects, drawn));
        Decisions decisions = new Decisions(disputes, objects, meant.input.earlier, notes);
        if (objects.isEmpty() && decisions.outlines.isEmpty() && !meant.input.outlines.isEmpty()) {
            List<Drawing> outlines = meant.input.outlines;
            // One person's outlines on several slices are likely the keys of a fill.
            Collection<List<Drawing>> slices =
                    Lists.group(outlines, each -> each.plane.z).values();
            boolean areKeys = meant.stacks.isEmpty()
                    && slices.size() > 1
                    && (slices.size() == outlines.size() || (meant.experts.isEmpty() && meant.needed == 2));
            notes.add(
                    areKeys
                            ? Doubt.KEYS_AVERAGED.of(meant.input.source())
                            : Doubt.EMPTY_CONSENSUS.of(meant.input.source()).with(meant.needed));
        }
        return new AveragingResult(meant, notes, objects, whole.solids, planes.unmatched, disputes, decisions);
    }
}
