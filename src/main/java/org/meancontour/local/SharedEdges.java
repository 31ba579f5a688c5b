package org.meancontour.local;

import java.util.List;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Outline;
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

    SharedEdges(Region first, Region second) {
        boolean shorter = first.perimeter() <= second.perimeter();
        this.first = new Boundary(shorter ? first : second);
        this.second = new Boundary(shorter ? second : first);
    }

    public static boolean exist(Region a, Region b) {
        Region shorter = a.perimeter() <= b.perimeter() ? a : b;
        Region longer = a.perimeter() <= b.perimeter() ? b : a;
        List<Vec> samples = shorter.samples(SAMPLES);
        if (longer.rings().size() == 1 && !mayShare(samples, longer.mainShell())) {
            return false;
        }
        boolean traced = Staircase.isTraced(a) && Staircase.isTraced(b);
        double needed =
                Math.max(LEAST_SAMPLES, (traced ? LEAST_TRACED_LENGTH : LEAST_LENGTH) * SAMPLES / shorter.perimeter());
        SharedEdges edges = new SharedEdges(a, b);
        int run = 0;
        for (int i = 0; i < samples.size() + needed && run < needed; i++) {
            run = edges.isShared(samples.get(i % samples.size())) ? run + 1 : 0;
        }
        return run >= needed;
    }

    /** Of any row of samples that is long enough, one is tested, and then those beside it. */
    private static boolean mayShare(List<Vec> samples, Outline ring) {
        int n = samples.size();
        for (int i = 0; i < n; i += LEAST_SAMPLES) {
            if (ring.passesNear(samples.get(i), CLOSE)
                    && (ring.passesNear(samples.get((i + 2) % n), CLOSE)
                            || ring.passesNear(samples.get((i + n - 2) % n), CLOSE))) {
                return true;
            }
        }
        return false;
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
