package org.meancontour.files.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.meancontour.jobs.report.Row;
import org.meancontour.model.work.Lists;

/**
 * A mean over all objects of a study, with its 95 % confidence interval. Objects of one image are alike, so whole images are resampled.
 * The bootstrap is studentized, as plain percentiles are too narrow for few or skewed images.
 */
final class Interval {
    static final int FEWEST_IMAGES = 10;
    static final int RESAMPLES = 2000;
    static final long SEED = 1;
    private static final double TAIL = 0.025;

    /** A smaller standard error is mere rounding, of images that are all alike. */
    private static final double LEAST_ERROR = 1e-7;

    final double mean;
    final int images;

    /** NaN if there are too few images. */
    final double low;

    final double high;

    /** Takes each image's mean and its number of objects. */
    Interval(double[] means, double[] counts) {
        images = means.length;
        Sums all = new Sums();
        double centre = images == 0 ? 0 : means[0];
        for (int i = 0; i < images; i++) {
            all.add(means[i] - centre, counts[i]);
        }
        mean = centre + all.mean();
        double error = all.error();
        double[] pivots = new double[RESAMPLES];
        SplittableRandom random = new SplittableRandom(SEED);
        for (int i = 0; i < RESAMPLES && images >= FEWEST_IMAGES; i++) {
            Sums drawn = new Sums();
            for (int k = 0; k < images; k++) {
                int image = random.nextInt(images);
                drawn.add(means[image] - centre, counts[image]);
            }
            pivots[i] = drawn.error() > LEAST_ERROR ? (drawn.mean() - all.mean()) / drawn.error() : 0;
        }
        Arrays.sort(pivots);
        int tail = (int) (TAIL * RESAMPLES);
        low = images < FEWEST_IMAGES ? Double.NaN : mean - error * pivots[RESAMPLES - 1 - tail];
        high = images < FEWEST_IMAGES ? Double.NaN : mean - error * pivots[tail];
    }

    /** Of a column, with each row weighted by another. */
    static Interval of(List<Row> rows, String column, String weight) {
        List<Row> known = Lists.filter(rows, row -> row.number(weight) > 0);
        List<List<Row>> images = new ArrayList<>(Row.by("image", known).values());
        return new Interval(Lists.numbers(images, own -> Row.mean(own, column, weight)), Lists.numbers(images, own ->
                (double) Row.sum(own, weight)));
    }

    /** What the mean and its standard error need of some images. */
    private static final class Sums {
        private double count;
        private double total;
        private double countSquares;
        private double totalSquares;
        private double products;

        void add(double mean, double objects) {
            count += objects;
            total += objects * mean;
            countSquares += objects * objects;
            totalSquares += objects * mean * objects * mean;
            products += objects * mean * objects;
        }

        double mean() {
            return total / count;
        }

        /** Up to a factor that the number of images gives. */
        double error() {
            return Math.sqrt(Math.max(0, totalSquares - 2 * mean() * products + mean() * mean() * countSquares))
                    / count;
        }
    }

    boolean isKnown() {
        return !Double.isNaN(low);
    }

    /** The bounds of a Dice coefficient. */
    String scores() {
        String format = Html.score(low).equals(Html.score(high)) ? "%.4f to %.4f" : "%.3f to %.3f";
        return String.format(Locale.ROOT, format, Math.max(0, low), Math.min(1, high));
    }
}
