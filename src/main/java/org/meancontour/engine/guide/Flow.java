package org.meancontour.engine.guide;

import java.util.List;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;

/**
 * The motion from one slice to another: what lies at p - d/2 on the first lies at p + d/2 on the
 * second.
 *
 * <p>It starts from the best shift of the whole, and is refined from coarse to fine by the method
 * of Lucas and Kanade, held towards its own local mean where the image says little. O(nodes).
 */
final class Flow {
    private static final int ROUNDS = 4;
    private static final int FINEST_ROUNDS = 2;

    /** The sigma, in steps, of the window within which the motion is taken to be one. */
    private static final double WINDOW = 2;

    /** The pull towards the local mean, as a squared slope. */
    private static final float HOLD = 0.004f;

    /** How quickly a node loses its say as its squared misfit grows. */
    private static final float ROBUSTNESS = 0.7f;

    /**
     * The farthest shift loses this share of its correlation, so that a look-alike does not win.
     */
    private static final double FAR = 0.8;

    private final Raster dx;
    private final Raster dy;

    /** The correlation of the two slices once they are brought together. */
    final double likeness;

    private Flow(Raster dx, Raster dy, double likeness) {
        this.dx = dx;
        this.dy = dy;
        this.likeness = likeness;
    }

    static Flow between(Texture first, Texture second) {
        int top = first.levels.size() - 1;
        Vec shift = bestShift(first.levels.get(top), second.levels.get(top));
        Raster size = first.levels.get(top).get(0);
        Flow flow = new Flow(size.like(i -> shift.x), size.like(i -> shift.y), 0);
        for (int level = top; level >= 0; level--) {
            size = first.levels.get(level).get(0);
            flow = level == top ? flow : new Flow(flow.dx.doubled(size, 2), flow.dy.doubled(size, 2), 0);
            for (int round = 0; round < (level == 0 ? FINEST_ROUNDS : ROUNDS); round++) {
                flow = flow.refined(first.levels.get(level), second.levels.get(level));
            }
        }
        return flow;
    }

    private static Vec bestShift(List<Raster> first, List<Raster> second) {
        int width = first.get(0).width;
        int height = first.get(0).height;
        int reach = Math.min(width, height) / 4;
        Vec best = Vec.ZERO;
        double most = 0;
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                double sum = 0;
                for (int c = 0; c < first.size(); c++) {
                    sum += product(first.get(c), second.get(c), dx, dy);
                }
                sum *= 1 - FAR * Vec.length(dx, dy) / reach;
                if (sum > most) {
                    most = sum;
                    best = new Vec(dx, dy);
                }
            }
        }
        return best;
    }

    private static double product(Raster first, Raster second, int dx, int dy) {
        float sum = 0;
        for (int y = Math.max(0, -dy); y < Math.min(first.height, first.height - dy); y++) {
            for (int x = Math.max(0, -dx); x < Math.min(first.width, first.width - dx); x++) {
                sum += first.values()[y * first.width + x] * second.values()[(y + dy) * first.width + x + dx];
            }
        }
        return sum;
    }

    private Flow refined(List<Raster> first, List<Raster> second) {
        // The sums xx, xy, yy, xt and yt of the normal equations, for the whole displacement.
        float[][] sums = new float[5][dx.values().length];
        double shared = 0;
        double own = 0;

        for (int c = 0; c < first.size(); c++) {
            Raster a = first.get(c).warped(dx, dy, -0.5f);
            Raster b = second.get(c).warped(dx, dy, 0.5f);
            Raster mean = a.mixed(0.5, b, 0.5);
            float[] gx = mean.slopeX().values();
            float[] gy = mean.slopeY().values();
            for (int i = 0; i < gx.length; i++) {
                float misfit = a.values()[i] - b.values()[i];
                float weight = 1 / (1 + ROBUSTNESS * misfit * misfit) / first.size();
                float along = misfit + gx[i] * dx.values()[i] + gy[i] * dy.values()[i];
                sums[0][i] += weight * gx[i] * gx[i];
                sums[1][i] += weight * gx[i] * gy[i];
                sums[2][i] += weight * gy[i] * gy[i];
                sums[3][i] += weight * gx[i] * along;
                sums[4][i] += weight * gy[i] * along;
                shared += a.values()[i] * b.values()[i];
                own += (a.values()[i] * a.values()[i] + b.values()[i] * b.values()[i]) / 2;
            }
        }
        for (int k = 0; k < sums.length; k++) {
            sums[k] = new Raster(dx.width, dx.height, sums[k]).blurred(WINDOW).values();
        }
        Raster x = dx.blurred(WINDOW);
        Raster y = dy.blurred(WINDOW);
        for (int i = 0; i < x.values().length; i++) {
            float xx = sums[0][i] + HOLD;
            float yy = sums[2][i] + HOLD;
            float xt = sums[3][i] + HOLD * x.values()[i];
            float yt = sums[4][i] + HOLD * y.values()[i];
            float determinant = xx * yy - sums[1][i] * sums[1][i];
            x.values()[i] = (yy * xt - sums[1][i] * yt) / determinant;
            y.values()[i] = (xx * yt - sums[1][i] * xt) / determinant;
        }
        return new Flow(x, y, own > 0 ? shared / own : 0);
    }

    /** Carries rasters of the first slice to the second, or back if the direction is -1. */
    List<Raster> carry(List<Raster> rasters, int direction) {
        Raster x = dx.warped(dx, dy, -0.5f * direction);
        Raster y = dy.warped(dx, dy, -0.5f * direction);
        return Lists.map(rasters, raster -> raster.warped(x, y, -direction));
    }
}
