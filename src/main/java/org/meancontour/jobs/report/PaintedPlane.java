package org.meancontour.jobs.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Lists;

/** The objects of one plane as runs of pixels. A pixel belongs to the object that holds its centre. */
final class PaintedPlane {
    /** An object that lies this far within another wins all the pixels that the two contest. */
    private static final double NESTED = 0.8;

    /** The numbers of the objects that lost pixels to one of another value. */
    final Set<Integer> covered = new HashSet<>();

    private final NavigableMap<Integer, Region> regions;
    private final IntToLongFunction values;
    private final Map<List<Integer>, Predicate<Vec>> contests = new HashMap<>();

    /** The pixels that are no background, in reading order, with the values of their objects. */
    final List<Run> runs = new ArrayList<>();

    /** Takes the regions and the values by the objects' numbers. */
    PaintedPlane(ImageGrid grid, NavigableMap<Integer, Region> regions, IntToLongFunction values) {
        this.regions = regions;
        this.values = values;
        List<Run> claims = new ArrayList<>();
        Envelope image = new Envelope(0, grid.width, 0, grid.height);
        for (Map.Entry<Integer, Region> object : regions.entrySet()) {
            claims.addAll(Run.within(object.getValue(), image, object.getKey()));
        }
        claims.sort(Comparator.comparingInt(run -> run.y));
        int[] owners = new int[claims.isEmpty() ? 0 : grid.width];
        for (List<Run> row : Lists.group(claims, run -> run.y).values()) {
            row.forEach(run -> claim(run, owners));
            row.sort(Comparator.comparingInt(run -> run.start));
            row.forEach(run -> collect(run, owners));
        }
        contests.clear();
    }

    private void claim(Run run, int[] owners) {
        int number = (int) run.value;
        for (int x = run.start; x < run.end; x++) {
            int owner = owners[x];
            boolean won = owner == 0
                    || contests.computeIfAbsent(Arrays.asList(number, owner), this::contest)
                            .test(new Vec(x + 0.5, run.y + 0.5));
            owners[x] = won ? number : owner;
            if (owner != 0 && values.applyAsLong(owner) != values.applyAsLong(number)) {
                covered.add(won ? owner : number);
            }
        }
    }

    /** Takes the pixels under a run out of a row, as runs of their owners. */
    private void collect(Run run, int[] owners) {
        for (int start = run.start, end = start; start < run.end; start = end) {
            int owner = owners[start];
            while (end < run.end && owners[end] == owner) {
                owners[end++] = 0;
            }
            if (owner != 0) {
                runs.add(new Run(values.applyAsLong(owner), run.y, start, end));
            }
        }
    }

    private Predicate<Vec> contest(List<Integer> pair) {
        return wins(Objects.requireNonNull(regions.get(pair.get(0))), Objects.requireNonNull(regions.get(pair.get(1))));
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
