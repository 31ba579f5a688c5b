package org.meancontour.engine.guide;

import java.util.ArrayList;
import java.util.List;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;

/**
 * One slice as the flow sees it: its channels, with local brightness and contrast taken out, at
 * several sizes.
 */
final class Texture {
    /** The coarsest level has at least this many nodes along its shorter side. */
    private static final int COARSEST = 12;

    // The sigmas of blurs, in steps.
    private static final double NOISE_BLUR = 0.7;
    private static final double HALVING_BLUR = 0.9;
    private static final double NEIGHBOURHOOD = 7;

    /** Detail of less than this variance is not raised to full contrast, as it is mostly noise. */
    private static final double FAINT = 0.1;

    /** The image at each scale, from the finest to the coarsest; each has all channels. */
    final List<List<Raster>> levels = new ArrayList<>();

    /** The pyramid of channels whose spread is about 1. */
    Texture(List<Raster> channels) {
        List<Raster> level = Lists.map(channels, channel -> channel.blurred(NOISE_BLUR));
        levels.add(Lists.map(level, Texture::normalised));
        while (Math.min(level.get(0).width, level.get(0).height) >= 2 * COARSEST) {
            level = Lists.map(level, channel -> channel.blurred(HALVING_BLUR).thinned());
            levels.add(Lists.map(level, Texture::normalised));
        }
    }

    private static Raster normalised(Raster channel) {
        Raster detail = channel.mixed(1, channel.blurred(NEIGHBOURHOOD), -1);
        Raster energy = detail.times(detail).blurred(NEIGHBOURHOOD);
        for (int i = 0; i < detail.values().length; i++) {
            detail.values()[i] /= (float) Math.sqrt(energy.values()[i] + FAINT);
        }
        return detail;
    }
}
