package org.meancontour.job;

import ij.gui.Roi;
import java.util.List;
import java.util.stream.Stream;
import org.meancontour.consensus.Consensus;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Region;
import org.meancontour.io.Drawn;
import org.meancontour.io.NewRoi;
import org.meancontour.io.Snapshot;
import org.meancontour.stack.Measures;
import org.meancontour.stack.Solid;
import org.meancontour.stack.Track;
import org.meancontour.stack.Trust;
import org.meancontour.work.Memo;

/** What one run can take over from the run before, if the settings are the same. */
public final class Cache {
    /** For a single run. */
    public static final Cache NONE = new Cache(false);

    final Memo<Snapshot, Drawn> drawn;
    final Memo<List<Region>, Overlap> overlaps;
    final Memo<Averaging.Members, Consensus> consensus;
    final Memo<Track, Solid> solids;
    final Memo<List<Solid>, List<Solid>> fittedSolids;
    final Memo<List<Consensus>, List<Region>> fittedMeans;
    final Memo<Solid, Measures> measures;
    final Memo<Track, Trust> trust;
    final Memo<List<Region>, Double> dice;
    final Memo<NewRoi, Roi> rois;

    Cache(boolean remembers) {
        drawn = new Memo<>(remembers);
        overlaps = new Memo<>(remembers);
        consensus = new Memo<>(remembers);
        solids = new Memo<>(remembers);
        fittedSolids = new Memo<>(remembers);
        fittedMeans = new Memo<>(remembers);
        measures = new Memo<>(remembers);
        trust = new Memo<>(remembers);
        dice = new Memo<>(remembers);
        rois = new Memo<>(remembers);
    }

    void sweep() {
        Stream.of(
                        drawn,
                        overlaps,
                        consensus,
                        solids,
                        fittedSolids,
                        fittedMeans,
                        measures,
                        trust,
                        dice,
                        rois)
                .forEach(Memo::sweep);
    }
}
