package org.meancontour.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.annotation.ImageGrid;
import org.meancontour.annotation.Limits;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Scanlines;
import org.meancontour.geometry.Vec;
import org.meancontour.job.Result;
import org.meancontour.options.OutputSettings;
import org.meancontour.work.Notes;
import org.meancontour.work.Refusal;

/**
 * Objects as the planes of a label image. Each is painted when it is asked for, so a stack takes
 * the memory of one plane. A pixel belongs to the object that holds its centre.
 */
public final class LabelPlanes {
    private static final int MOST_IN_16_BITS = 65_535;

    /** An object that lies this far within another wins all the pixels that the two contest. */
    private static final double NESTED = 0.8;

    public final ImageGrid grid;
    public final int highest;
    private final Function<Plane, NavigableMap<Integer, Region>> objects;

    private final Map<Integer, Integer> values;

    /**
     * Takes the value of each object, and the regions on each plane, both by the objects' numbers.
     */
    public LabelPlanes(
            ImageGrid grid,
            Map<Integer, Integer> values,
            Function<Plane, NavigableMap<Integer, Region>> objects) {
        this.grid = grid;
        this.values = values;
        highest = values.values().stream().max(Integer::compare).orElse(0);
        this.objects = objects;
        try {
            Limits.checkLabels(
                    grid.width,
                    grid.height,
                    grid.planes(),
                    Limits.STACK_PIXELS / (fitsIn16Bits() ? 1 : 2));
        } catch (Refusal e) {
            throw new Refusal(
                    "Cannot make the label image: "
                            + e.getMessage()
                            + ". Work on tiles, or keep the result as ROIs.",
                    e);
        }
    }

    /**
     * The label image's size: as the options say, or the image's, or large enough for the outlines.
     */
    static ImageGrid grid(Result result, List<ResultOutline> outlines, Notes notes) {
        ImageGrid image = result.input.grid;
        OutputSettings wanted = result.settings.output;
        Envelope reach = new Envelope(0, 1, 0, 1);
        Plane last = image.last;
        for (ResultOutline outline : outlines) {
            reach.expandToInclude(outline.region.bounds());
            last =
                    new Plane(
                            Math.max(last.c, outline.plane.c),
                            Math.max(last.z, outline.plane.z),
                            Math.max(last.t, outline.plane.t));
        }
        if (image.last.t > 1 && !image.isHyperstack()) {
            last = new Plane(1, image.last.t, 1);
        }
        if (image.width == 0 && (wanted.width == 0 || wanted.height == 0)) {
            notes.add(
                    "The image's size is unknown, so the label image ends with the outlines. Set"
                            + " the options width and height to match the image.");
        }
        return new ImageGrid(
                side(wanted.width, image.width, reach.getMaxX()),
                side(wanted.height, image.height, reach.getMaxY()),
                new Plane(last.c, wanted.depth > 0 ? wanted.depth : last.z, last.t),
                image.spacing);
    }

    private static int side(int wanted, int ofImage, double reach) {
        return wanted > 0 ? wanted : ofImage > 0 ? ofImage : (int) Math.ceil(reach);
    }

    public boolean fitsIn16Bits() {
        return highest <= MOST_IN_16_BITS;
    }

    /** The labels of a plane, row by row. Planes count from 0, channels first. */
    public int[] paint(int index) {
        NavigableMap<Integer, Region> regions = objects.apply(grid.coordinates(index + 1));
        int[] pixels = new int[grid.width * grid.height];
        regions.forEach((label, region) -> paint(label, region, regions, pixels));
        if (!regions.keySet().stream().allMatch(number -> number.equals(values.get(number)))) {
            Arrays.setAll(pixels, i -> pixels[i] == 0 ? 0 : values.getOrDefault(pixels[i], 0));
        }
        return pixels;
    }

    private void paint(int label, Region region, Map<Integer, Region> regions, int[] pixels) {
        int top = (int) Math.max(0, Math.floor(region.bounds().getMinY()));
        int rows =
                (int)
                        Math.max(
                                0,
                                Math.min(grid.height, Math.ceil(region.bounds().getMaxY())) - top);
        Scanlines lines = new Scanlines(region, top, 1, rows);
        Map<Integer, Predicate<Vec>> contests = new HashMap<>();
        Function<Integer, Predicate<Vec>> contest =
                rival -> wins(region, Objects.requireNonNull(regions.get(rival)));
        for (int y = top; y < top + rows; y++) {
            for (int run = 0; run < lines.runs(y - top); run++) {
                int end = (int) Math.min(grid.width, Math.round(lines.end(y - top, run)));
                for (int x = (int) Math.max(0, Math.round(lines.start(y - top, run)));
                        x < end;
                        x++) {
                    int owner = pixels[y * grid.width + x];
                    if (owner == 0
                            || contests.computeIfAbsent(owner, contest)
                                    .test(new Vec(x + 0.5, y + 0.5))) {
                        pixels[y * grid.width + x] = label;
                    }
                }
            }
        }
    }

    /**
     * A contested pixel goes to an object that lies within the other, or else to the one it is
     * deeper in.
     */
    private static Predicate<Vec> wins(Region region, Region rival) {
        if (Overlap.estimate(region, rival).containment() > NESTED) {
            return pixel -> region.area() < rival.area();
        }
        Boundary own = new Boundary(region);
        Boundary other = new Boundary(rival);
        return pixel -> own.distance(pixel) > other.distance(pixel);
    }
}
