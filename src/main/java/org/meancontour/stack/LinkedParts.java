package org.meancontour.stack;

import java.util.List;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.local.SharedEdges;
import org.meancontour.work.Lists;

/** Parts that belong together across a gap, and what becomes of their holes. */
final class LinkedParts {
    /** The parts as they were drawn. */
    final Region from;

    final Region to;

    /** The same, with any C closed that faces a ring. */
    final List<Part> fromParts;

    final List<Part> toParts;
    final List<Outline> fromShells;
    final List<Outline> toShells;

    /** The parts' holes, and the bays that stand for holes. */
    final List<Outline> fromHoles;

    final List<Outline> toHoles;

    /** Pairs of indices into the shells. There are none if one side is empty. */
    final List<int[]> links;

    private LinkedParts(ClosedBays from, ClosedBays to, PartPairing.Group group) {
        fromParts = Lists.map(group.from, from.closed.parts()::get);
        toParts = Lists.map(group.to, to.closed.parts()::get);
        this.from = from.reopened(Region.of(fromParts));
        this.to = to.reopened(Region.of(toParts));
        fromHoles = holesAndBays(fromParts, from);
        toHoles = holesAndBays(toParts, to);
        fromShells = Lists.map(fromParts, part -> part.shell);
        toShells = Lists.map(toParts, part -> part.shell);
        links = Lists.map(group.links, link -> new int[] {group.from.indexOf(link[0]), group.to.indexOf(link[1])});
    }

    static List<LinkedParts> between(ClosedBays from, ClosedBays to) {
        return Lists.map(PartPairing.ofParts(from.closed, to.closed), group -> new LinkedParts(from, to, group));
    }

    private static List<Outline> holesAndBays(List<Part> parts, ClosedBays opening) {
        List<Outline> holes = Lists.flatMap(parts, part -> part.holes);
        for (Outline bay : opening.bays) {
            if (parts.stream()
                    .anyMatch(part ->
                            Overlap.estimate(part.region(), Region.inside(bay)).area() > bay.area() / 2)) {
                holes.add(bay);
            }
        }
        return holes;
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

    /** Whether the parts stay where they are, although their centroid may move. */
    boolean isAnchored() {
        Overlap overlap = Overlap.estimate(from, to);
        return overlap.containment() > 0.5 && (from.isThin() || to.isThin() || SharedEdges.exist(from, to));
    }

    /** Whether a bay stands for a hole. */
    boolean opens() {
        return fromHoles.size() + toHoles.size()
                != from.holes().size() + to.holes().size();
    }

    boolean alone() {
        return links.isEmpty();
    }

    List<PartPairing.Group> pairHoles(PartMotion frame) {
        return PartPairing.ofHoles(
                Lists.map(fromHoles, hole -> Region.inside(frame.fromStart(hole))),
                Lists.map(toHoles, hole -> Region.inside(frame.fromEndScaled(hole))));
    }
}
