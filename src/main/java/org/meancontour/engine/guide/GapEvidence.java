package org.meancontour.engine.guide;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;

/** All that the image says of one gap, before it is weighed. */
final class GapEvidence {
    /** In steps: distances below this are noise, and are added to keep ratios calm. */
    static final double NOISE = 0.3;

    /** A motion that explains all but 1/e of the change counts like this many standard deviations. */
    private static final double EVIDENCE_OF_MOTION = 4;

    final GuidedGap gap;
    final Exposure image;

    /** The signed distances of the two keys. */
    final List<Raster> keys;

    final CarriedKeys carried;
    final Appearance look;

    /** The mean perimeter of the keys, in steps. */
    final double perimeter;

    /** The logarithm of the change from key to key, over what is left of it once they are carried. */
    final double explained;

    /** How clearly the image shows the keys, in standard deviations of chance. */
    final double clarity;

    private GapEvidence(GuidedGap gap, Exposure image) {
        this.gap = gap;
        this.image = image;
        List<List<Raster>> onKeys = Arrays.asList(image.slices.get(0), image.slices.get(gap.length()));
        Raster first = gap.distances(gap.regions.get(0));
        Raster second = gap.distances(gap.regions.get(gap.length()));
        keys = Arrays.asList(first, second);
        carried = new CarriedKeys(image, first, second);
        look = new Appearance(onKeys, keys, gap.radius, gap.isEnd());
        perimeter = Lists.mean(gap.keys(), Region::perimeter) / gap.grid.step;
        double left = (carried.forward.get(carried.slices.size() - 1).areaBetween(second)
                        + carried.backward.get(0).areaBetween(first))
                / 2;
        explained = gap.isEnd()
                ? 0
                : Math.log((first.areaBetween(second) / perimeter + NOISE) / (left / perimeter + NOISE));
        clarity = Math.max(EdgeTest.of(gap, onKeys), EVIDENCE_OF_MOTION * explained);
    }

    /** Gathers the evidence from the channels of each slice. There is no evidence if they are blank. */
    static Optional<GapEvidence> of(GuidedGap gap, List<List<Raster>> crops) {
        Exposure image = new Exposure(crops, gap);
        return image.slices.get(0).isEmpty() ? Optional.empty() : Optional.of(new GapEvidence(gap, image));
    }

    /** The number of sound slices between the keys. */
    int size() {
        return carried.slices.size() - 2;
    }
}
