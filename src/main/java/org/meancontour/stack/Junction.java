package org.meancontour.stack;

import java.util.List;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.work.Lists;

/** Parts that belong together across a gap, and what becomes of their holes. */
final class Junction {
    final List<Part> fromParts;
    final List<Part> toParts;
    final List<Outline> fromShells;
    final List<Outline> toShells;

    /** The parts' holes, and the bays that stand for holes. */
    final List<Outline> fromHoles;

    final List<Outline> toHoles;

    /** Pairs of indices into the shells. There are none if one side is empty. */
    final List<int[]> links;

    private Junction(Opening from, Opening to, Pairing.Group group) {
        fromParts = Lists.map(group.from, from.closed.parts()::get);
        toParts = Lists.map(group.to, to.closed.parts()::get);
        fromHoles = holesAndBays(fromParts, from);
        toHoles = holesAndBays(toParts, to);
        fromShells = Lists.map(fromParts, part -> part.shell);
        toShells = Lists.map(toParts, part -> part.shell);
        links =
                Lists.map(
                        group.links,
                        link -> new int[] {group.from.indexOf(link[0]), group.to.indexOf(link[1])});
    }

    static List<Junction> between(Opening from, Opening to) {
        return Lists.map(
                Pairing.ofParts(footprints(from.closed), footprints(to.closed)),
                group -> new Junction(from, to, group));
    }

    private static List<Outline> holesAndBays(List<Part> parts, Opening opening) {
        List<Outline> holes = holes(parts);
        holes.addAll(
                Lists.filter(
                        opening.bays,
                        bay ->
                                parts.stream()
                                        .anyMatch(
                                                part ->
                                                        Overlap.estimate(
                                                                                part.region(),
                                                                                Region.inside(bay))
                                                                        .area()
                                                                > bay.area() / 2)));
        return holes;
    }

    /** Parts are compared with their holes filled, except holes in which another part lies. */
    private static List<Region> footprints(Region region) {
        return Lists.map(
                region.parts(),
                part -> {
                    boolean hasIsland =
                            part.holes.stream()
                                    .anyMatch(
                                            hole ->
                                                    region.parts().stream()
                                                            .anyMatch(
                                                                    other ->
                                                                            hole.bounds()
                                                                                    .covers(
                                                                                            other
                                                                                                    .shell
                                                                                                    .bounds())));
                    return hasIsland ? part.region() : Region.inside(part.shell);
                });
    }

    /** The thinnest wall between a shell and one of its holes; infinite if there is no hole. */
    double fromWall() {
        return wall(fromShells, fromHoles);
    }

    double toWall() {
        return wall(toShells, toHoles);
    }

    private static double wall(List<Outline> shells, List<Outline> holes) {
        double wall = Double.POSITIVE_INFINITY;
        for (Outline shell : shells) {
            Boundary boundary = new Boundary(Region.inside(shell));
            for (Outline hole : holes) {
                wall = Math.min(wall, boundary.distance(Region.inside(hole)));
            }
        }
        return wall;
    }

    boolean alone() {
        return links.isEmpty();
    }

    static List<Outline> holes(List<Part> parts) {
        return Lists.flatMap(parts, part -> part.holes);
    }

    List<Pairing.Group> pairHoles(Motion frame) {
        return Pairing.ofHoles(
                Lists.map(fromHoles, hole -> Region.inside(frame.fromStart(hole))),
                Lists.map(toHoles, hole -> Region.inside(frame.fromEndScaled(hole))));
    }
}
