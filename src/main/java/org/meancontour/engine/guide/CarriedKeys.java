package org.meancontour.engine.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;

/**
 * The two keys of a gap, each carried slice by slice along the image's motion, as signed distances.
 */
final class CarriedKeys {
    /**
     * Slices that are less alike than this, or this much less than the pair before, may be damaged.
     */
    private static final double POOR = 0.7;

    private static final double DROP = 0.12;

    /** A slice is damaged if those round it are this much alike, and it has less than this share of that likeness. */
    private static final double SOUND = 0.5;

    private static final double DAMAGED = 0.6;

    /** How many damaged slices in a row are stepped over. */
    private static final int MOST_SKIPPED = 2;

    /** The slices that were used, from one key to the other. */
    final List<Integer> slices = new ArrayList<>();

    /** The first key as it is carried to each of those slices; and the second, carried back. */
    final List<Raster> forward;

    final List<Raster> backward;

    /** For each of those slices, the x and y on a key's slice that each node has come from. */
    private final List<List<Raster>> fromFirst;

    private final List<List<Raster>> fromSecond;

    CarriedKeys(Exposure image, Raster first, Raster second) {
        List<Integer> whole = Lists.filter(Lists.indices(image.slices.size()), k -> !image.torn.get(k));
        Map<Integer, Texture> textures = new HashMap<>();
        IntFunction<Texture> texture =
                i -> textures.computeIfAbsent(i, each -> new Texture(image.slices.get(whole.get(each))));
        List<Flow> flows = new ArrayList<>();
        slices.add(0);
        for (int from = 0, to; from < whole.size() - 1; from = to) {
            to = from + 1;
            Flow flow = Flow.between(texture.apply(from), texture.apply(to));
            double expected = flows.isEmpty() ? POOR : Math.max(POOR, flows.get(flows.size() - 1).likeness - DROP);
            for (int next = to + 1;
                    flow.likeness < expected && next < Math.min(whole.size(), from + 2 + MOST_SKIPPED);
                    next++) {
                Flow over = Flow.between(texture.apply(from), texture.apply(next));
                if (over.likeness > SOUND && flow.likeness < DAMAGED * over.likeness) {
                    flow = over;
                    to = next;
                }
            }
            textures.remove(from);
            flows.add(flow);
            slices.add(whole.get(to));
        }
        fromFirst = origins(first, flows, 1);
        Collections.reverse(flows);
        fromSecond = origins(first, flows, -1);
        Collections.reverse(fromSecond);
        forward = Lists.map(fromFirst, origins -> sampled(first, origins));
        backward = Lists.map(fromSecond, origins -> sampled(second, origins));
    }

    /** Positions are carried, and not the key itself, which each step would blur. */
    private static List<List<Raster>> origins(Raster size, List<Flow> flows, int direction) {
        List<List<Raster>> all = new ArrayList<>();
        all.add(Arrays.asList(size.like(i -> i % size.width), size.like(i -> Math.floorDiv(i, size.width))));
        flows.forEach(flow -> all.add(flow.carry(all.get(all.size() - 1), direction)));
        return all;
    }

    private static Raster sampled(Raster raster, List<Raster> origins) {
        float[] x = origins.get(0).values();
        float[] y = origins.get(1).values();
        return raster.like(i -> raster.at(x[i], y[i]));
    }

    /** Carries the channels of the first key's slice, or of the second's, to one of the slices that were used. */
    List<Raster> carry(List<Raster> channels, int index, boolean ofFirst) {
        return Lists.map(channels, channel -> sampled(channel, (ofFirst ? fromFirst : fromSecond).get(index)));
    }
}
