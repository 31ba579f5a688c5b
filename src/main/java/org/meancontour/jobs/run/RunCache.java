package org.meancontour.jobs.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meancontour.engine.consensus.Consensus;
import org.meancontour.engine.guide.Guidance;
import org.meancontour.engine.guide.GuidedGap;
import org.meancontour.engine.link.Track;
import org.meancontour.engine.stack.FilledStrand;
import org.meancontour.engine.stack.Refitting;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Memo;

/** What one run can take over from the run before, if the settings are the same. */
public final class RunCache {
    /** For a single run. */
    public static final RunCache NONE = new RunCache(false);

    final Memo<List<Region>, Overlap> overlaps;
    final Memo<List<Map.Entry<Region, Double>>, Consensus> consensus;
    final Memo<List<Region>, List<Region>> fittedMeans;
    final Memo<Track, List<FilledStrand>> strands;
    final Memo<Map.Entry<Track, List<FilledStrand>>, Solid> solids;
    final Memo<GuidedGap, Guidance> guidance;
    final Memo<Map.Entry<List<FilledStrand>, List<Guidance>>, List<FilledStrand>> guidedStrands;
    final Memo<List<Solid>, List<Solid>> fittedSolids;

    /** The numbers of unnamed objects. A single run has none, and learns them from its own input. */
    final Optional<ObjectNumbers> numbers;

    /** For large groups of touching objects. A single run has none. */
    final Optional<Refitting> refitting;

    public RunCache(boolean remembers) {
        this(remembers, remembers ? Optional.of(new ObjectNumbers()) : Optional.empty());
    }

    public RunCache(boolean remembers, Optional<ObjectNumbers> numbers) {
        this.numbers = numbers;
        refitting = remembers ? Optional.of(new Refitting()) : Optional.empty();
        overlaps = new Memo<>(remembers);
        consensus = new Memo<>(remembers);
        fittedMeans = new Memo<>(remembers);
        solids = new Memo<>(remembers);
        guidance = new Memo<>(remembers);
        strands = new Memo<>(remembers);
        guidedStrands = new Memo<>(remembers);
        fittedSolids = new Memo<>(remembers);
    }

    /** Ends a complete run, and forgets what it did not ask for. */
    public void sweep() {
        Stream.of(overlaps, consensus, fittedMeans, solids, guidance, strands, guidedStrands, fittedSolids)
                .forEach(Memo::sweep);
        refitting.ifPresent(Refitting::sweep);
    }
}
