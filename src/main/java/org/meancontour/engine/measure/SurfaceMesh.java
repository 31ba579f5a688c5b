package org.meancontour.engine.measure;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.meancontour.engine.blend.Motion;
import org.meancontour.engine.link.PartPairing;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;

/**
 * A closed surface through an object's outlines, as triangles that face outward. It ends half a
 * slice beyond the last outline of each part. Triangles are streamed and not kept.
 */
public final class SurfaceMesh {
    /** Takes triangles: x and y in pixels, z in slices. */
    public interface Triangles {
        void accept(Vec a, double za, Vec b, double zb, Vec c, double zc);
    }

    /** A cap keeps this share of the last outline's area, so that it has an edge to join. */
    private static final double SMALLEST_LID = 0.05;

    /** The bounds of a sound band's volume, over the mean area of its two slices. A cone has two thirds. */
    private static final double LEAST_BAND = 0.66;

    private static final double MOST_BAND = 1.1;

    /** In slices: caps that face each other stop this short of half-way, so that they share no vertex. */
    private static final double CLEARANCE = 0.001;

    /** An object with fewer slices than this shows no trend that its caps could follow. */
    private static final int SLICES_FOR_A_TREND = 10;

    /**
     * Whether caps narrow. They stay flat where nothing was filled and the object is painted or has few slices, so that
     * its volume is that of its voxels.
     */
    private final boolean rounded;

    private final Map<Integer, Region> sections = new TreeMap<>();
    private final TriangleStrips stitch = new TriangleStrips();

    /** The bays of each shell on the two slices that are being joined. */
    private final Map<Outline, List<Outline>> bays = new HashMap<>();

    private final Triangles out;

    private SurfaceMesh(Solid solid, Triangles out) {
        boolean traced = solid.track.keys.stream().allMatch(key -> Staircase.isTraced(key.region));
        solid.sections.forEach((z, region) ->
                sections.put(z, traced ? Staircase.smoothed(Cleanup.parted(region)) : Cleanup.parted(region)));
        this.out = out;
        rounded = !solid.filled.isEmpty() || (!traced && sections.size() >= SLICES_FOR_A_TREND);
    }

    public static void of(Solid solid, Triangles out) {
        SurfaceMesh surface = new SurfaceMesh(solid, out);
        surface.sections.forEach(surface::addSlice);
    }

    private void addSlice(int z, Region region) {
        if (!sections.containsKey(z - 1)) {
            region.parts().forEach(part -> cap(part.region(), z, -1));
        }
        Region next = sections.get(z + 1);
        if (next == null) {
            region.parts().forEach(part -> cap(part.region(), z, 1));
        } else {
            band(region, next, z);
        }
    }

    private void band(Region from, Region to, int z) {
        bays.clear();
        for (PartPairing.Group group : PartPairing.ofParts(from, to)) {
            if (!group.alone()) {
                joinOrCap(from.pick(group.from), to.pick(group.to), z);
            } else if (group.to.isEmpty()) {
                cap(from.pick(group.from), z, 1);
            } else {
                cap(to.pick(group.to), z + 1, -1);
            }
        }
    }

    /** Joins linked parts, unless the band would hold much more or less than they do, as between scattered specks. Then each is capped. */
    private void joinOrCap(Region from, Region to, int z) {
        Band band = new Band(from.centroid());
        join(from, to, z, band);
        double fullness = 2 * band.volume() / (from.area() + to.area());
        if (fullness > LEAST_BAND && fullness < MOST_BAND) {
            band.sendTo(out);
            return;
        }
        from.parts().forEach(part -> cap(part.region(), part.region(), z, z + 0.5 - CLEARANCE, out));
        to.parts().forEach(part -> cap(part.region(), part.region(), z + 1, z + 0.5 + CLEARANCE, flipped(out)));
    }

    /** Joins linked parts to those on the next slice, and their holes too. */
    private void join(Region from, Region to, int z, Triangles band) {
        List<Outline> lower = from.shells();
        List<Outline> upper = to.shells();
        List<Outline> fromHoles = from.holes();
        List<Outline> toHoles = to.holes();
        for (PartPairing.Group group : new Motion(lower, upper, 1, false).pairHoles(fromHoles, toHoles)) {
            List<Outline> starts = Lists.pick(fromHoles, group.from);
            List<Outline> ends = Lists.pick(toHoles, group.to);
            if (!group.alone()) {
                stitch.between(starts, z, ends, z + 1, flipped(band));
            } else if (ends.isEmpty()) {
                closeOrOpen(starts.get(0), z, 1, lower, to.shells(), band);
            } else {
                closeOrOpen(ends.get(0), z + 1, -1, upper, from.shells(), band);
            }
        }
        stitch.between(lower, z, upper, z + 1, band);
    }

    /**
     * A hole that ends is capped, unless it opens to the outside: then it joins its shell's ring.
     */
    private void closeOrOpen(
            Outline hole, int z, int direction, List<Outline> rings, List<Outline> facing, Triangles band) {
        Region inside = Region.inside(hole);
        boolean opens = false;
        double covered = 0;
        for (Outline shell : facing) {
            covered += Overlap.estimate(inside, Region.inside(shell)).area();
            for (Outline bay : bays.computeIfAbsent(shell, each -> Overlays.bays(Region.inside(each)))) {
                opens |= Overlap.estimate(inside, Region.inside(bay)).dice() > 0.5;
            }
        }
        if (opens || (facing.size() > 1 && covered < hole.area() / 4)) {
            rings.add(hole.reversed());
        } else {
            cap(inside, inside, z, z + direction / 2.0, direction > 0 ? flipped(band) : band);
        }
    }

    /**
     * Closes one part half a slice further on, where it has shrunk as it was shrinking.
     */
    private void cap(Region part, int z, int direction) {
        Region behind = sections.get(z - direction);
        Region here = Objects.requireNonNull(sections.get(z));
        double trend = behind == null || !rounded ? 1 : 1.5 - 0.5 * behind.area() / here.area();
        Region lid = inset(part, Math.max(SMALLEST_LID, Math.min(1, trend)));
        cap(part, lid, z, z + direction / 2.0, direction > 0 ? out : flipped(out));
    }

    /** Joins a part to its lid at another height, and closes that. The triangles face outward if the lid is higher. */
    private void cap(Region part, Region lid, int z, double top, Triangles facing) {
        Part base = part.parts().get(0);
        Part end = lid.parts().get(0);
        stitch.between(Collections.singletonList(base.shell), z, Collections.singletonList(end.shell), top, facing);
        for (int i = 0; i < base.holes.size(); i++) {
            stitch.between(base.holes.subList(i, i + 1), z, end.holes.subList(i, i + 1), top, flipped(facing));
        }
        for (Outline triangle : lid.triangles()) {
            facing.accept(triangle.vertex(0), top, triangle.vertex(1), top, triangle.vertex(2), top);
        }
    }

    /**
     * Returns the part shrunk to about a share of its area, with the same rings in the same order.
     * A ring gets thinner, like the top of a torus; anything else gets smaller.
     */
    private static Region inset(Region part, double share) {
        int holes = part.rings().size() - 1;
        if (holes == 1 && share < 1) {
            Region thinner = Overlays.grown(part, -(1 - share) * part.area() / part.perimeter());
            if (thinner.parts().size() == 1 && thinner.rings().size() == 2) {
                return thinner;
            }
        }
        Vec centre = part.centroid();
        double scale = Math.sqrt(share);
        return share == 1 || holes > 0
                ? part
                : part.map(point -> centre.plus(point.minus(centre).times(scale)));
    }

    private static Triangles flipped(Triangles triangles) {
        return (a, za, b, zb, c, zc) -> triangles.accept(a, za, c, zc, b, zb);
    }
}
