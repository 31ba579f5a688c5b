package org.meancontour.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.meancontour.work.Lists;

/**
 * A mean over all objects of a study, with its 95 % confidence interval. Objects of one image are alike, so whole images are resampled.
 * The bootstrap is studentized, as plain percentiles are too narrow for few or skewed images.
 */
final class Interval {
    static final int FEWEST_IMAGES = 10;
    static final int RESAMPLES = 2000;
    static final long SEED = 1;
    private static final double TAIL = 0.025;

    final double mean;
    final int images;

    /** NaN if there are too few images. */
    final double low;

    final double high;

    /** Takes each image's mean and its number of objects. */
    Interval(double[] means, double[] counts) {
        images = means.length;
        int[] drawn = IntStream.range(0, images).toArray();
        mean = mean(means, counts, drawn);
        double error = error(means, counts, drawn);
        double[] pivots = new double[RESAMPLES];
        Random random = new Random(SEED);
        for (int i = 0; i < RESAMPLES && images >= FEWEST_IMAGES; i++) {
            Arrays.setAll(drawn, k -> random.nextInt(images));
            double own = error(means, counts, drawn);
            pivots[i] = own > 0 ? (mean(means, counts, drawn) - mean) / own : 0;
        }
        Arrays.sort(pivots);
        int tail = (int) (TAIL * RESAMPLES);
        low = images < FEWEST_IMAGES ? Double.NaN : mean - error * pivots[RESAMPLES - 1 - tail];
        high = images < FEWEST_IMAGES ? Double.NaN : mean - error * pivots[tail];
    }

    /** Of a column, with each row weighted by another. */
    static Interval of(List<Row> rows, String column, String weight) {
        List<List<Row>> images =
                new ArrayList<>(Lists.group(Lists.filter(rows, row -> row.number(weight) > 0), row -> row.text("image"))
                        .values());
        return new Interval(Lists.numbers(images, own -> Row.mean(own, column, weight)), Lists.numbers(images, own ->
                (double) Row.sum(own, weight)));
    }

    private static double mean(double[] means, double[] counts, int[] drawn) {
        double sum = 0;
        double count = 0;
        for (int i : drawn) {
            sum += means[i] * counts[i];
            count += counts[i];
        }
        return sum / count;
    }

    /** The standard error of that mean, up to a factor that the number of images gives. */
    private static double error(double[] means, double[] counts, int[] drawn) {
        double mean = mean(means, counts, drawn);
        double squares = 0;
        double count = 0;
        for (int i : drawn) {
            double residual = counts[i] * (means[i] - mean);
            squares += residual * residual;
            count += counts[i];
        }
        return Math.sqrt(squares) / count;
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
