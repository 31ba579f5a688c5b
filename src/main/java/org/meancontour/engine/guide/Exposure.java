package org.meancontour.engine.guide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.meancontour.model.raster.DistanceMap;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;

/**
 * Brings the slices of a gap to one scale of brightness, and finds those that are blank in part.
 */
final class Exposure {
    /** A slice is brighter or darker than its neighbours from this share of their spread on. */
    private static final double JUMP = 0.3;

    /** A slice is torn if less than this share of the keys is featureless, and over twice as much of it. */
    private static final double TORN = 0.06;

    /** Neighbouring nodes that differ by less than this share of their value differ by rounding. */
    private static final double ROUNDING = 1e-5;

    /**
     * The scaled images, by slice and channel. Their spread is about 1, and channels that show nothing are left out.
     */
    final List<List<Raster>> slices;

    final BitSet torn = new BitSet();

    Exposure(List<List<Raster>> crops, GuidedGap gap) {
        int last = crops.size() - 1;
        // A clean background is featureless too, so only the object's own place counts, and only where it must be
        // there.
        double[] blank = Lists.numbers(
                Lists.indices(gap.isEnd() ? 0 : last + 1),
                k -> blankShare(crops.get(k), DistanceMap.inside(gap.regions.get(k), gap.grid)));
        for (int k = 1; k < blank.length - 1; k++) {
            boolean partly = Math.max(blank[0], blank[last]) < TORN && blank[k] > 2 * TORN;
            torn.set(k, partly || crops.get(k).stream().allMatch(channel -> channel.spread() == 0));
        }
        slices = Lists.map(crops, crop -> new ArrayList<>());
        for (int c = 0; c < crops.get(0).size(); c++) {
            int channel = c;
            addChannel(Lists.map(crops, crop -> crop.get(channel)), gap.isEnd());
        }
    }

    private static double blankShare(List<Raster> channels, BitSet nodes) {
        int width = channels.get(0).width;
        int blank = 0;
        for (int i = nodes.nextSetBit(0);
                i >= 0 && i < channels.get(0).values().length - 2 * width;
                i = nodes.nextSetBit(i + 1)) {
            boolean even = true;
            for (Raster channel : channels) {
                float[] v = channel.values();
                even &= Math.abs(v[i] - v[i + 2]) + Math.abs(v[i] - v[i + 2 * width]) <= ROUNDING * Math.abs(v[i]);
            }
            blank += even ? 1 : 0;
        }
        return blank / (nodes.cardinality() + 1.0);
    }

    private void addChannel(List<Raster> channel, boolean isEnd) {
        List<Integer> whole = Lists.filter(Lists.indices(channel.size()), k -> !torn.get(k));
        double[] means = Lists.numbers(channel, Raster::mean);
        double[] spreads = Lists.numbers(channel, Raster::spread);
        if (Math.min(spreads[0], spreads[isEnd ? 0 : channel.size() - 1]) <= ROUNDING * Math.abs(means[0])) {
            return;
        }
        double[] usualMeans = means.clone();
        double[] usualSpreads = spreads.clone();
        // An object that ends changes the brightness for good, so the outer slices of an end stay as they are.
        for (int i = isEnd ? 1 : 0; i < whole.size() - (isEnd ? 1 : 0) && whole.size() > 2; i++) {
            int k = whole.get(i);
            int first = Math.max(0, Math.min(whole.size() - 3, i - 1));
            double mean = median(means, whole.subList(first, first + 3));
            double spread = median(spreads, whole.subList(first, first + 3));
            if (spreads[k] > 0 && Math.max(Math.abs(means[k] - mean), Math.abs(spreads[k] - spread)) > JUMP * spread) {
                usualMeans[k] = mean;
                usualSpreads[k] = spread;
            }
        }
        double centre = Lists.mean(whole, k -> usualMeans[k]);
        double unit =
                Math.sqrt(Lists.mean(whole, k -> Math.pow(usualSpreads[k], 2) + Math.pow(usualMeans[k] - centre, 2)));
        for (int k = 0; k < channel.size(); k++) {
            float[] values = channel.get(k).values();
            double mean = means[k];
            double gain = spreads[k] > 0 ? usualSpreads[k] / spreads[k] / unit : 0;
            double offset = (usualMeans[k] - centre) / unit;
            slices.get(k).add(channel.get(k).like(i -> (values[i] - mean) * gain + offset));
        }
    }

    private static double median(double[] values, List<Integer> three) {
        return three.stream().mapToDouble(k -> values[k]).sorted().toArray()[1];
    }
}
