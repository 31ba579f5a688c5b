package org.meancontour.engine.guide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.raster.Raster;

/**
 * What each node of a slice looks like: its value, and at three scales its mean, slope and
 * curvatures.
 */
final class Features {
    /** In steps. */
    private static final double[] SIGMAS = {0.8, 1.8, 4};

    private Features() {}

    /** Returns an array for each feature. */
    static float[][] of(List<Raster> channels) {
        List<float[]> features = new ArrayList<>();
        for (Raster channel : channels) {
            features.add(channel.values());
            for (double sigma : SIGMAS) {
                add(channel, sigma, features);
            }
        }
        return features.toArray(new float[0][]);
    }

    private static void add(Raster channel, double sigma, List<float[]> features) {
        Raster mean = channel.blurred(sigma);
        Raster gx = mean.slopeX();
        Raster gy = mean.slopeY();
        float[] xx = gx.slopeX().values();
        float[] xy = gx.slopeY().values();
        float[] yy = gy.slopeY().values();
        float[] spread = channel.times(channel).blurred(sigma).values();
        float[] slope = new float[xx.length];
        for (int i = 0; i < xx.length; i++) {
            float middle = (xx[i] + yy[i]) / 2;
            float apart = (float) Vec.length((xx[i] - yy[i]) / 2, xy[i]);
            xx[i] = middle + apart;
            yy[i] = middle - apart;
            slope[i] = (float) Vec.length(gx.values()[i], gy.values()[i]);
            spread[i] = (float) Math.sqrt(Math.max(0, spread[i] - mean.values()[i] * mean.values()[i]));
        }
        Collections.addAll(features, mean.values(), slope, xx, yy, spread);
    }
}
