package org.meancontour.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.meancontour.annotation.ImageSource;
import org.meancontour.geometry.Cleanup;
import org.meancontour.geometry.DistanceMap;
import org.meancontour.geometry.LevelSet;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Raster;
import org.meancontour.geometry.Region;
import org.meancontour.work.Lists;
import org.meancontour.work.Refusal;
import org.meancontour.work.Words;
import org.meancontour.work.Workers;

/**
 * Fills one gap with the help of the image.
 *
 * <p>On each slice the two carried keys are blended elastically. With the signed distances S of the
 * fill without an image and C of that blend, and the log odds l of looking like the inside, the
 * result is
 *
 * <pre>(1 - u) S + u C - p (radius + 3) sqrt(k (L - k) / L) l &lt; 0</pre>
 *
 * at k slices into a gap of L. {@link Leaning} sets u and p from what the keys themselves show.
 */
public final class GapGuide {
    /** The crops that are held at a time: 64 MB. */
    private static final long MOST_VALUES = 16_000_000;

    /** Small objects are less sure than their radius says, by this many steps. */
    private static final int PIXELATION = 3;

    /** The root above stops growing at a gap of 25 slices. */
    private static final double LONGEST_SPAN = 2.5;

    /** As a share of the object's area. */
    private static final double SPECK = 0.02;

    /** Blends two regions by their shapes alone. */
    public interface Blend {
        Region between(Region from, Region to, double t);
    }

    private final GuidedGap gap;
    private final Blend blend;

    /** What there is to go by on one slice. */
    static final class Evidence {
        final int slice;
        final Raster shape;
        final Raster carried;
        final Raster probability;

        /** The area between the two carried keys. */
        final double discord;

        Evidence(int slice, Raster shape, Raster carried, Raster probability, double discord) {
            this.slice = slice;
            this.shape = shape;
            this.carried = carried;
            this.probability = probability;
            this.discord = discord;
        }
    }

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
        Exposure image = new Exposure(crops);
        List<List<Raster>> onKeys = Arrays.asList(image.slices.get(0), image.slices.get(gap.length()));
        if (onKeys.get(0).isEmpty()) {
            return Guidance.NONE;
        }
        List<Raster> keys =
                Arrays.asList(gap.distances(gap.regions.get(0)), gap.distances(gap.regions.get(gap.length())));
        CarriedKeys carried = new CarriedKeys(image, keys.get(0), keys.get(1));
        Appearance look = new Appearance(onKeys, keys, gap.radius);
        List<Evidence> slices = new ArrayList<>();
        for (int i = 1; i < carried.slices.size() - 1; i++) {
            int k = carried.slices.get(i);
            Raster shape = gap.distances(gap.regions.get(k));
            Raster moved =
                    blended(carried.forward.get(i), carried.backward.get(i), k).orElse(shape);
            slices.add(new Evidence(
                    k,
                    shape,
                    moved,
                    look.probability(image.slices.get(k), shape, moved),
                    carried.forward.get(i).areaBetween(carried.backward.get(i))));
        }
        if (slices.isEmpty()) {
            return Guidance.NONE;
        }
        Leaning leaning = new Leaning(gap, carried, look, slices);

        NavigableMap<Integer, Guidance.Slice> guided = new TreeMap<>();
        slices.forEach(slice -> guided.put(slice.slice, weighed(slice, leaning)));
        return new Guidance(withDamagedSlices(guided), Math.max(EdgeTest.of(gap, onKeys), leaning.evidenceOfMotion()));
    }

    private Optional<Raster> blended(Raster first, Raster second, int slice) {
        Region from = outline(first);
        Region to = outline(second);
        Region between =
                from.isEmpty() || to.isEmpty() ? Region.EMPTY : blend.between(from, to, slice / (double) gap.length());
        return between.isEmpty() ? Optional.empty() : Optional.of(gap.distances(between));
    }

    private Region outline(Raster distances) {
        return LevelSet.below(gap.grid, distances.values(), 0);
    }

    private Guidance.Slice weighed(Evidence slice, Leaning leaning) {
        double u = leaning.onMotion(slice);
        double span = Math.min(LONGEST_SPAN, Math.sqrt(slice.slice * (1 - slice.slice / (double) gap.length())));
        Raster guess = slice.shape.mixed(1 - u, slice.carried, u);
        Raster pushed =
                guess.mixed(1, Appearance.logOdds(slice.probability), -leaning.push * (gap.radius + PIXELATION) * span);
        Region region = Cleanup.withoutSpecks(Cleanup.onGrid(reshaped(pushed, guess)), speck(slice.slice));
        double conflict =
                (slice.discord + (1 - u) * slice.shape.areaBetween(slice.carried)) / 2 + pushed.areaBetween(guess);
        return new Guidance.Slice(
                region.isEmpty() ? gap.regions.get(slice.slice) : region,
                1 - (1 - u) * (1 - leaning.onLook),
                conflict * Math.pow(gap.grid.step, 2));
    }

    /**
     * The area below which a part or hole is noise, as the fill without the image has none so
     * small.
     */
    private double speck(int slice) {
        Region plain = gap.regions.get(slice);
        double least = SPECK * plain.area();
        for (Outline ring : plain.rings()) {
            least = Math.min(least, ring.area() / 4);
        }
        return least;
    }

    /** The look alone may reshape the object, but starts no part and no hole. */
    private Region reshaped(Raster pushed, Raster guess) {
        List<Region> parts = new ArrayList<>();
        for (Part part : outline(pushed).parts()) {
            if (meets(part.region(), guess, true)) {
                List<Region> specks =
                        Lists.filter(Lists.map(part.holes, Region::inside), hole -> !meets(hole, guess, false));
                parts.add(part.region().plus(Region.union(specks)));
            }
        }
        return Region.union(parts);
    }

    private boolean meets(Region region, Raster guess, boolean inside) {
        return DistanceMap.inside(region, gap.grid).stream().anyMatch(i -> (guess.values()[i] < 0) == inside);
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
                Region region = blend.between(
                        below.getValue().region,
                        above.getValue().region,
                        (k - below.getKey()) / (double) (above.getKey() - below.getKey()));
                slices.add(
                        new Guidance.Slice(region, 0, Math.max(below.getValue().conflict, above.getValue().conflict)));
            }
        }
        return slices;
    }
}
