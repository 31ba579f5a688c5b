package org.meancontour.engine.guide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.raster.DistanceMap;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/**
 * Fills gaps with the help of the image: it reads their crops, gathers the evidence, and traces what that is
 * weighed to.
 */
public final class GapGuide {
    /** The crops that are held at a time: 64 MB. */
    private static final long MOST_VALUES = 16_000_000;

    /** Parts and holes below this share of the object's area are noise. */
    private static final double SPECK = 0.02;

    /** In steps: the sigma that evens out what the network says of single nodes. */
    private static final double BLUR = 0.5;

    /** How much less its place must look like an object, for that to count as gone from a slice that nobody painted. */
    private static final double GONE = 0.25;

    /** Blends two regions by their shapes alone. */
    public interface Blend {
        Region between(Region from, Region to, double t);
    }

    private final GuidedGap gap;
    private final Blend blend;

    private GapGuide(GuidedGap gap, Blend blend) {
        this.gap = gap;
        this.blend = blend;
    }

    /**
     * Guides gaps, a few at a time, so that memory does not depend on their number.
     *
     * @param channel from 1, or 0 for all
     */
    public static List<Guidance> of(
            List<GuidedGap> gaps, ImageSource image, int channel, Blend blend, Workers workers) {
        int channels = image.grid().last.c > 1
                ? image.grid().last.c
                : image.read(image.grid().index(gaps.get(0).planes.get(0), 1), 0, 0, 1, 1).length;
        if (channel > channels) {
            throw new Refusal("The image "
                    + image.name()
                    + " has "
                    + Words.count(channels, "channel")
                    + ". Set image_channel to one of them, or to 0 for all.");
        }
        List<Guidance> guided = new ArrayList<>(Collections.nCopies(gaps.size(), Guidance.NONE));
        List<Integer> order = Lists.sorted(
                Lists.filter(Lists.indices(gaps.size()), i -> gaps.get(i).isResolved()),
                i -> image.grid().index(gaps.get(i).planes.get(0), 1));
        for (int from = 0, to = 0; from < order.size(); from = to) {
            for (long values = 0; to < order.size() && values < MOST_VALUES; to++) {
                values += (long) channels
                        * gaps.get(order.get(to)).grid.size()
                        * gaps.get(order.get(to)).planes.size();
            }
            List<GuidedGap> wave = Lists.pick(gaps, order.subList(from, to));
            List<List<List<Raster>>> crops = Crops.read(image, channel, wave, workers);
            Lists.put(guided, order.subList(from, to), workers.map(Lists.indices(wave.size()), i -> new GapGuide(
                            wave.get(i), blend)
                    .guide(crops.get(i))));
        }
        return guided;
    }

    private Guidance guide(List<List<Raster>> crops) {
        Optional<GapEvidence> evidence = GapEvidence.of(gap, crops).filter(each -> each.size() > 0);
        if (!evidence.isPresent() || (gap.presumed && evidence.get().look.skill < GONE)) {
            return Guidance.NONE;
        }
        NavigableMap<Integer, Guidance.Slice> guided = new TreeMap<>();
        boolean ended = false;
        for (int i = 0; i < evidence.get().size(); i++) {
            int slice = evidence.get().carried.slices.get(i + 1);
            guided.put(
                    slice,
                    ended ? new Guidance.Slice(Region.EMPTY, 1, 0) : weighed(new SliceCues(evidence.get(), i, blend)));
            ended = Objects.requireNonNull(guided.get(slice)).region.isEmpty();
        }
        return new Guidance(withDamagedSlices(guided), evidence.get().clarity);
    }

    private Guidance.Slice weighed(SliceCues cues) {
        float[] inputs = new float[Weighing.INPUTS];
        System.arraycopy(cues.whole(), 0, inputs, SliceCues.OF_NODE, SliceCues.OF_SLICE);
        float[] hidden = new float[Weighing.HIDDEN];
        float[] outputs = new float[Weighing.OUTPUTS];
        float[] shape = cues.shape.values();
        float[] carried = cues.carried.values();
        Raster change = cues.shape.like(i -> 0);
        float scale = (float) gap.scale;
        double conflict = 0;
        double use = 0;
        double unsure = Double.MIN_NORMAL;
        for (int i = 0; i < shape.length; i++) {
            if (cues.isInDoubt(i)) {
                for (int k = 0; k < SliceCues.OF_NODE; k++) {
                    inputs[k] = cues.nodes.get(k).values()[i];
                }
                Weighing.FITTED.apply(inputs, hidden, outputs);
                float distance = Weighing.distance(shape[i] / scale, carried[i] / scale, outputs);
                change.values()[i] = distance * scale - shape[i];
                float wrong = Weighing.logistic(-Math.abs(distance) * outputs[2]);
                conflict += wrong;
                unsure += wrong;
                use += wrong * Math.min(1, outputs[0] + Math.abs(outputs[1]) / Weighing.PUSH);
            }
        }
        Region region = Cleanup.onGrid(attached(gap.outline(cues.shape.mixed(1, change.blurred(BLUR), 1)), cues));
        Region kept = region.isEmpty() && !gap.isEnd()
                ? gap.regions.get(cues.slice)
                : Cleanup.withoutSpecks(region, speck(cues.slice));
        return new Guidance.Slice(
                kept, Math.max(Double.MIN_NORMAL, use / unsure), conflict * Math.pow(gap.grid.step, 2));
    }

    /** The image may reshape the object, but starts no part and no hole that neither guess has. */
    private Region attached(Region region, SliceCues cues) {
        float[] shape = cues.shape.values();
        float[] carried = cues.carried.values();
        List<Region> parts = new ArrayList<>();
        for (Part part : region.parts()) {
            if (meets(part.region(), i -> Math.min(shape[i], carried[i]) < 0)) {
                List<Region> specks = Lists.filter(
                        Lists.map(part.holes, Region::inside),
                        hole -> !meets(hole, i -> Math.max(shape[i], carried[i]) > 0));
                parts.add(Overlays.union(part.region(), Overlays.union(specks)));
            }
        }
        return Overlays.union(parts);
    }

    private boolean meets(Region region, IntPredicate node) {
        return DistanceMap.inside(region, gap.grid).stream().anyMatch(node);
    }

    /**
     * The area below which a part or hole is noise, as the fill without the image has none so
     * small.
     */
    private double speck(int slice) {
        Region plain = gap.regions.get(gap.isEnd() ? 0 : slice);
        double least = SPECK * plain.area();
        for (Outline ring : plain.rings()) {
            least = Math.min(least, ring.area() / 4);
        }
        return least;
    }

    /**
     * A slice that was stepped over is filled from the two beside it, and is as doubtful as can be.
     */
    private List<Guidance.Slice> withDamagedSlices(NavigableMap<Integer, Guidance.Slice> guided) {
        guided.put(0, new Guidance.Slice(gap.regions.get(0), 0, 0));
        guided.put(gap.length(), new Guidance.Slice(gap.regions.get(gap.length()), 0, 0));
        List<Guidance.Slice> slices = new ArrayList<>();
        for (int k = 1; k < gap.length(); k++) {
            Map.Entry<Integer, Guidance.Slice> below = guided.floorEntry(k);
            Map.Entry<Integer, Guidance.Slice> above = guided.ceilingEntry(k);
            if (below.getKey() == k) {
                slices.add(below.getValue());
            } else {
                Region from = below.getValue().region;
                Region to = above.getValue().region;
                Region region = from.isEmpty() || to.isEmpty()
                        ? Overlays.intersection(gap.regions.get(k), from)
                        : blend.between(from, to, (k - below.getKey()) / (double) (above.getKey() - below.getKey()));
                slices.add(
                        new Guidance.Slice(region, 0, Math.max(below.getValue().conflict, above.getValue().conflict)));
            }
        }
        return slices;
    }
}
