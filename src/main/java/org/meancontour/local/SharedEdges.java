package org.meancontour.local;

import java.util.List;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Staircase;
import org.meancontour.geometry.Vec;

/** The long stretches of boundary that two regions have in common. */
public final class SharedEdges {
    /** In pixels: how closely a stretch is shared. Curves are read within half of this. */
    private static final double CLOSE = 0.02;

    private static final int SAMPLES = 48;

    /** Traced outlines share fewer samples in a row, or fewer pixels, by chance. */
    private static final int LEAST_SAMPLES = 4;

    private static final double LEAST_LENGTH = 6;
    private static final double LEAST_TRACED_LENGTH = 16;

    private final Boundary first;
    private final Boundary second;

    public SharedEdges(Region first, Region second) {
        boolean shorter = first.perimeter() <= second.perimeter();
        this.first = new Boundary(shorter ? first : second);
        this.second = new Boundary(shorter ? second : first);
    }

    public boolean exist() {
        boolean traced = Staircase.isTraced(first.region) && Staircase.isTraced(second.region);
        double needed =
                Math.max(
                        LEAST_SAMPLES,
                        (traced ? LEAST_TRACED_LENGTH : LEAST_LENGTH)
                                * SAMPLES
                                / first.region.perimeter());
        List<Vec> samples = first.region.samples(SAMPLES);
        int run = 0;
        for (int i = 0; i < samples.size() + needed && run < needed; i++) {
            run = isShared(samples.get(i % samples.size())) ? run + 1 : 0;
        }
        return run >= needed;
    }

    /** Whether a piece is a sliver along them: then they make up nearly half of its boundary. */
    boolean line(Part piece) {
        List<Vec> samples = piece.region().samples(Math.min(SAMPLES, 4 * piece.shell.size()));
        int needed = (samples.size() + 2) / 3;
        for (int i = 0; needed > 0 && i + needed <= samples.size(); i++) {
            needed -= first.isWithin(samples.get(i), CLOSE) && isShared(samples.get(i)) ? 1 : 0;
        }
        return needed == 0;
    }

    /** Takes a point of the first boundary. The regions must lie on the same side of it. */
    private boolean isShared(Vec point) {
        if (!second.isWithin(point, CLOSE)) {
            return false;
        }
        Vec beside = point.plus(first.normal(point).times(3 * CLOSE));
        return first.contains(beside) == second.contains(beside);
    }
}
