package org.meancontour.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.meancontour.geometry.Raster;
import org.meancontour.work.Lists;

/**
 * The two keys of a gap, each carried slice by slice along the image's motion, as signed distances.
 */
final class CarriedKeys {
    /**
     * Slices that are less alike than this, or this much less than the pair before, may be damaged.
     */
    private static final double POOR = 0.7;

    private static final double DROP = 0.12;

    /** How many damaged slices in a row are stepped over. */
    private static final int MOST_SKIPPED = 2;

    /** The slices that were used, from one key to the other. */
    final List<Integer> slices = new ArrayList<>();

    /** One for each of those. */
    final List<Raster> forward;

    final List<Raster> backward;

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
                if (over.likeness > flow.likeness + DROP) {
                    flow = over;
                    to = next;
                }
            }
            textures.remove(from);
            flows.add(flow);
            slices.add(whole.get(to));
        }
        forward = carried(first, flows, 1);
        Collections.reverse(flows);
        backward = carried(second, flows, -1);
        Collections.reverse(backward);
    }

    /** Positions are carried, and not the key itself, which each step would blur. */
    private static List<Raster> carried(Raster key, List<Flow> flows, int direction) {
        List<Raster> carried = new ArrayList<>(Collections.singleton(key));
        List<Raster> origins = Arrays.asList(key.like(i -> i % key.width), key.like(i -> Math.floorDiv(i, key.width)));
        for (Flow flow : flows) {
            origins = flow.carry(origins, direction);
            float[] x = origins.get(0).values();
            float[] y = origins.get(1).values();
            carried.add(key.like(i -> key.at(x[i], y[i])));
        }
        return carried;
    }
}
