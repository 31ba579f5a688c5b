package org.meancontour.engine.consensus;

import java.util.Arrays;
import java.util.List;
import org.meancontour.model.work.Lists;

/** How well experts agree on a measurement of several objects. */
public final class IntraclassCorrelation {
    private IntraclassCorrelation() {}

    /**
     * Shrout and Fleiss's ICC(2,1): two-way, random effects, absolute agreement of single ratings.
     * With the mean squares of objects B, of experts J and of the rest E, it is
     *
     * <pre>(B - E) / (B + (k - 1) E + k (J - E) / n)</pre>
     *
     * Takes the k ratings of each of n objects, and returns NaN unless both are at least two.
     */
    public static double of(List<double[]> ratings) {
        int n = ratings.size();
        int k = n == 0 ? 0 : ratings.get(0).length;
        if (n < 2 || k < 2) {
            return Double.NaN;
        }
        double mean = Lists.mean(ratings, row -> Arrays.stream(row).sum() / k);
        double objects =
                k * Lists.sum(ratings, row -> Math.pow(Arrays.stream(row).sum() / k - mean, 2));
        double experts = 0;
        double total = 0;
        for (int j : Lists.indices(k)) {
            experts += n * Math.pow(Lists.mean(ratings, row -> row[j]) - mean, 2);
            total += Lists.sum(ratings, row -> Math.pow(row[j] - mean, 2));
        }
        double b = objects / (n - 1);
        double e = (total - objects - experts) / (n - 1) / (k - 1);
        return (b - e) / (b + (k - 1) * e + k * (experts / (k - 1) - e) / n);
    }
}
