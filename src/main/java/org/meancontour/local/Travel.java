package org.meancontour.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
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
        final LineSegment line;
        final double reach;
        final boolean credible;

        Way(Vec from, Vec to, double reach, boolean credible) {
            this.credible = credible;
            line = new LineSegment(from.x, from.y, to.x, to.y);
            this.reach = reach;
        }

        Envelope bounds() {
            Envelope bounds = new Envelope(line.p0, line.p1);
            bounds.expandBy(reach);
            return bounds;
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
        index = new Neighbours(ways, Way::bounds);
    }

    /** The match at even steps that are long enough to hide a pixel staircase. */
    private static Match thinned(Match match, double width) {
        Walk first = new Walk(match.first);
        Walk second = new Walk(match.second);
        double length = first.length() + second.length();
        int count =
                (int) Math.max(8, Math.min(MOST_STRETCHES, length / Math.min(width, length / 48)));
        double[] onFirst = new double[count];
        double[] onSecond = new double[count];
        for (int i = 0, j = 0; i < count; i++) {
            double wanted = i * length / count;
            while (j + 1 < match.first.size()
                    && first.position(j + 1) + second.position(j + 1) <= wanted) {
                j++;
            }
            double share =
                    (wanted - first.position(j) - second.position(j))
                            / Math.max(
                                    Double.MIN_NORMAL,
                                    match.first.edgeLength(j) + match.second.edgeLength(j));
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
            boolean credible =
                    isAlike(a, b)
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
        Arrays.setAll(
                headings,
                j -> ring.vertex(j + 1).minus(ring.vertex(j == 0 ? ring.size() - 1 : j - 1)));
        return headings;
    }

    private static boolean isAlike(Vec a, Vec b) {
        return a.dot(b) > ALIKE * a.length() * b.length();
    }

    private static boolean isAsLong(Vec a, Vec b) {
        return a.length() <= MOST_STRETCH * b.length() && b.length() <= MOST_STRETCH * a.length();
    }

    private static boolean passesNear(Outline ring, Vec point, Vec heading, double near) {
        Coordinate place = new Coordinate(point.x, point.y);
        for (int i = 0; i < ring.size(); i++) {
            if (isAlike(heading, ring.vertex(i + 1).minus(ring.vertex(i)))
                    && new LineSegment(ring.x(i), ring.y(i), ring.x(i + 1), ring.y(i + 1))
                                    .distance(place)
                            <= near) {
                return true;
            }
        }
        return false;
    }

    /** Whether most of a piece is passed over by credible stretches more than by others. */
    boolean sweeps(Part piece) {
        List<Vec> probes = piece.region().samples(PROBES);
        return Lists.filter(probes, this::sweeps).size() >= SWEPT * probes.size();
    }

    private boolean sweeps(Vec point) {
        Coordinate place = new Coordinate(point.x, point.y);
        int votes = 0;
        for (Way way : Lists.map(index.meeting(new Envelope(place)), ways::get)) {
            if (way.line.distance(place) <= way.reach) {
                votes += way.credible ? 1 : -1;
            }
        }
        return votes > 0;
    }
}
