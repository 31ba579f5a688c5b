package org.meancontour.engine.stack;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.meancontour.engine.blend.FillMethod;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/**
 * The steps Move and Blend between frames. Heights that have the same share of the volume below them correspond, so a solid
 * can rise, sink and stretch. The sections at those heights are blended as two keys are.
 */
public final class SolidPath {
    private static final int HALVINGS = 30;

    /** In slices: keeps a height within the solid's last slice. */
    private static final double HAIR = 1e-6;

    /** A smaller error of size than this share is left as it is. */
    private static final double SWELLING = 0.005;

    private final Solid from;
    private final Solid to;
    private final FillMethod method;

    public SolidPath(Solid from, Solid to, FillMethod method) {
        this.from = from;
        this.to = to;
        this.method = method;
    }

    /** The path to one of a mother's daughters, from that share of the mother which lies on the daughter's side. */
    public static SolidPath toDaughter(
            Solid mother, Solid daughter, List<Solid> all, Spacing spacing, FillMethod method) {
        double volume = Lists.sum(all, each -> each.voxels);
        Vec shift = mother.centre().minus(Vec.mean(all, each -> each.centre(), each -> each.voxels));
        double rise = mother.centreZ() - Lists.sum(all, each -> each.centreZ() * each.voxels) / volume;
        NavigableMap<Integer, Region> share = new TreeMap<>(mother.sections);
        for (Solid sister : Lists.filter(all, each -> !each.equals(daughter))) {
            // The plane half-way between two sisters, once both are moved to where their mother is.
            Vec through = daughter.centre().plus(sister.centre()).times(0.5).plus(shift);
            double height = (daughter.centreZ() + sister.centreZ()) / 2 + rise;
            Vec normal = spacing.scale(spacing.scale(daughter.centre().minus(sister.centre())));
            double upward = spacing.z * spacing.z * (daughter.centreZ() - sister.centreZ());
            share.replaceAll((z, section) -> cut(section, through, normal, upward * (z - height)));
        }
        share.values().removeIf(Region::isEmpty);
        return new SolidPath(share.isEmpty() ? mother : mother.with(share), daughter, method);
    }

    /** The points p of a section at which normal * (p - through) + offset is positive. */
    private static Region cut(Region section, Vec through, Vec normal, double offset) {
        double reach = section.centroid().distance(through) + section.perimeter();
        if (section.isEmpty() || Math.abs(offset) >= normal.length() * reach) {
            return offset >= 0 ? section : Region.EMPTY;
        }
        Vec unit = normal.times(1 / normal.length());
        Vec border = through.minus(unit.times(offset / normal.length()));
        return Overlays.intersection(section, Region.inside(Outline.halfPlane(border, unit, 3 * reach)));
    }

    /** The sections on a frame between the two, by slice. */
    public NavigableMap<Integer, Region> at(int frame) {
        double t = (frame - from.frame()) / (double) (to.frame() - from.frame());
        DoubleFunction<Region> starts = from.resampler();
        DoubleFunction<Region> ends = to.resampler();
        double expected = 0;
        NavigableMap<Integer, Region> sections = new TreeMap<>();
        for (int z = (int) Math.ceil(height(0, t)); z < height(1, t); z++) {
            double share = shareBelow(z, t);
            Region start = starts.apply(level(from, share));
            Region end = ends.apply(level(to, share));
            // A height that no share has lies in a gap that opens between two bodies.
            if (Math.abs(height(share, t) - z) < 0.5 && !start.isEmpty() && !end.isEmpty()) {
                sections.put(z, new GapFilling(method).path(start, end).apply(t).region);
                expected += Math.pow((1 - t) * Math.sqrt(start.area()) + t * Math.sqrt(end.area()), 2);
            }
        }
        sections.values().removeIf(Region::isEmpty);
        // A solid that grows taller as it narrows would swell on the way, as height and area are blended apart.
        double scale = Math.sqrt(Math.pow((1 - t) * Math.cbrt(from.voxels) + t * Math.cbrt(to.voxels), 3) / expected);
        if (Math.abs(scale - 1) > SWELLING) {
            sections.replaceAll((z, section) -> Cleanup.onGrid(section.scaled(section.centroid(), scale)));
        }
        return sections;
    }

    /** A height, which is that of a slice if it is all but so. */
    private static double level(Solid solid, double share) {
        double height = Math.min(solid.height(share), solid.sections.lastKey() + 0.5 - HAIR);
        return Math.abs(height - Math.rint(height)) < Math.sqrt(HAIR) ? Math.rint(height) : height;
    }

    private double height(double share, double t) {
        return (1 - t) * from.height(share) + t * to.height(share);
    }

    private double shareBelow(int z, double t) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (height(middle, t) < z) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
