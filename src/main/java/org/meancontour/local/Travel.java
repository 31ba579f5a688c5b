package org.meancontour.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Neighbours;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Vec;
import org.meancontour.geometry.Walk;
import org.meancontour.work.Lists;

/**
 * The stretches of matched rings that really move, and so may leave what the rings share.
 *
 * <p>Such a stretch keeps its direction and roughly its length, and has no much nearer stretch of
 * like direction on the other ring. One that has is only sliding along an edge that stays.
 */
final class Travel {
    /** The cosine of the largest turn, 60 degrees. */
    private static final double ALIKE = 0.5;

    private static final double MOST_STRETCH = 2;

    /** How many times as far as the nearest like stretch a partner may be. */
    private static final double MOST_SLIP = 3;

    /** The share of a piece's boundary that moving stretches must sweep. */
    private static final double SWEPT = 0.7;

    /** Up to this share of the stretches of a wrong match look credible by chance. */
    private static final double CHANCE = 0.25;

    private static final int MOST_STRETCHES = 600;
    private static final int PROBES = 24;

    /** The way of one stretch's middle, and how far to either side of it the stretch sweeps. */
    private static final class Way {
        final Vec from;
        final Vec along;
        final double inverse;
        final double reach;
        final boolean credible;
        final Envelope bounds;

        Way(Vec from, Vec to, double reach, boolean credible) {
            this.from = from;
            this.reach = reach;
            this.credible = credible;
            along = to.minus(from);
            inverse = along.length() > 0 ? 1 / along.dot(along) : 0;
            bounds = new Envelope(from.x, to.x, from.y, to.y);
            bounds.expandBy(reach);
        }

        boolean passes(Vec point) {
            return Vec.squaredToSegment(point.x - from.x, point.y - from.y, along.x, along.y, inverse) <= reach * reach;
        }
    }

    private final List<Way> ways = new ArrayList<>();
    private final Neighbours index;

    /** Takes the width of the shapes, and the longest way that is credible. */
    Travel(List<Match> matches, double width, double farthest) {
        for (Match match : matches) {
            add(thinned(match, width), farthest);
        }
        if (Lists.filter(ways, way -> way.credible).size() < CHANCE * ways.size()) {
            ways.clear();
        }
        index = new Neighbours(ways, way -> way.bounds);
    }

    /** The match at even steps that are long enough to hide a pixel staircase. */
    private static Match thinned(Match match, double width) {
        Walk first = new Walk(match.first);
        Walk second = new Walk(match.second);
        double length = first.length() + second.length();
        int count = (int) Math.max(8, Math.min(MOST_STRETCHES, length / Math.min(width, length / 48)));
        double[] onFirst = new double[count];
        double[] onSecond = new double[count];
        for (int i = 0, j = 0; i < count; i++) {
            double wanted = i * length / count;
            while (j + 1 < match.first.size() && first.position(j + 1) + second.position(j + 1) <= wanted) {
                j++;
            }
            double share = (wanted - first.position(j) - second.position(j))
                    / Math.max(Double.MIN_NORMAL, match.first.edgeLength(j) + match.second.edgeLength(j));
            onFirst[i] = first.position(j) + share * match.first.edgeLength(j);
            onSecond[i] = second.position(j) + share * match.second.edgeLength(j);
        }
        return new Match(first.at(onFirst), second.at(onSecond));
    }

    private void add(Match match, double farthest) {
        Vec[] firstHeadings = headings(match.first);
        Vec[] secondHeadings = headings(match.second);
        double growth = match.first.area() > 0 ? match.second.radius() / match.first.radius() : 1;
        for (int j = 0; j < match.first.size(); j++) {
            Vec a = firstHeadings[j];
            Vec b = secondHeadings[j];
            Vec from = match.first.vertex(j);
            Vec to = match.second.vertex(j);
            double longer = Math.max(a.length(), b.length());
            double near = from.distance(to) / MOST_SLIP;
            boolean credible = isAlike(a, b)
                    && (isAsLong(a, b) || isAsLong(a.times(growth), b))
                    && from.distance(to) <= farthest
                    && !passesNear(match.second, from, a, near)
                    && !passesNear(match.first, to, b, near);
            // A stretch that stays where it is says nothing either way.
            if (credible || from.distance(to) > longer / 2) {
                ways.add(new Way(from, to, longer / 2, credible));
            }
        }
    }

    /** At each vertex, the chord from the one before it to the one after. */
    private static Vec[] headings(Outline ring) {
        Vec[] headings = new Vec[ring.size()];
        Arrays.setAll(headings, j -> ring.vertex(j + 1).minus(ring.vertex(j == 0 ? ring.size() - 1 : j - 1)));
        return headings;
    }

    private static boolean isAlike(Vec a, Vec b) {
        return a.dot(b) > ALIKE * a.length() * b.length();
    }

    private static boolean isAsLong(Vec a, Vec b) {
        return a.length() <= MOST_STRETCH * b.length() && b.length() <= MOST_STRETCH * a.length();
    }

    private static boolean passesNear(Outline ring, Vec point, Vec heading, double near) {
        for (int i = 0; i < ring.size(); i++) {
            double dx = ring.x(i + 1) - ring.x(i);
            double dy = ring.y(i + 1) - ring.y(i);
            double dot = dx * heading.x + dy * heading.y;
            double squared = dx * dx + dy * dy;
            if (dot > 0
                    && dot * dot > ALIKE * ALIKE * squared * heading.dot(heading)
                    && Vec.squaredToSegment(point.x - ring.x(i), point.y - ring.y(i), dx, dy, 1 / squared)
                            <= near * near) {
                return true;
            }
        }
        return false;
    }

    /** Whether most of a piece is passed over by credible stretches more than by others. */
    boolean sweeps(Part piece) {
        List<Way> near = Lists.pick(ways, index.meeting(piece.shell.bounds()));
        List<Vec> probes = piece.region().samples(Math.min(PROBES, 2 * piece.shell.size()));
        int spare = probes.size() - (int) Math.ceil(SWEPT * probes.size());
        for (int i = 0; i < probes.size() && spare >= 0; i++) {
            spare -= votes(near, probes.get(i)) > 0 ? 0 : 1;
        }
        return spare >= 0;
    }

    private static int votes(List<Way> ways, Vec point) {
        int votes = 0;
        for (Way way : ways) {
            votes += !way.passes(point) ? 0 : way.credible ? 1 : -1;
        }
        return votes;
    }
}
