package org.meancontour.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.DistanceMap;
import org.meancontour.geometry.Faces;
import org.meancontour.geometry.Grid;
import org.meancontour.geometry.LevelSet;
import org.meancontour.geometry.Neighbours;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Lists;

/**
 * Shares out the area that regions dispute: what rivals both claim, and gaps that must be closed. A
 * place goes to a region that was drawn there, or else to the one that it is deepest in, or nearest
 * to. All regions are put together from the same {@link Faces}, so they fit exactly.
 */
final class Partition {
    /** In pixels: what rounding to floats leaves. */
    static final double HAIR = 1e-3;

    /**
     * A disputed face that is narrower than this share of its rivals' width goes whole to one of
     * them.
     */
    private static final double NARROW = 0.02;

    /** In pixels. So does one that is narrower than this, unless the rivals are tiny. */
    private static final double UNSEEN = 0.5;

    /** The nodes of the grid on which a wider one is divided. */
    private static final int MOST_NODES = 40_000;

    private final List<Region> regions;
    private final BitSet drawn;
    private final Set<Long> rivals = new HashSet<>();
    private final List<Link> nested;
    private final Tissue tissue;
    private final List<Seam> seams;
    private final List<Boundary> boundaries;
    private final List<Boundary> seamBoundaries;
    private final Neighbours index;
    private final Neighbours seamIndex;

    /** One face, and who may have it. */
    private static final class Claim {
        final Vec point;
        final List<Integer> holders = new ArrayList<>(2);
        final List<Integer> owners = new ArrayList<>(2);

        /**
         * Those who may still get it. For a gap in the tissue there are none, and any neighbour
         * may.
         */
        final List<Integer> contenders = new ArrayList<>(2);

        boolean open;

        Claim(Vec point) {
            this.point = point;
        }
    }

    /** A region's bid for a face next to one that it has. */
    private static final class Bid {
        final int face;
        final int region;
        final double distance;

        Bid(int face, int region, double distance) {
            this.face = face;
            this.region = region;
            this.distance = distance;
        }
    }

    /** The regions must not be empty. */
    Partition(
            List<Region> regions, BitSet drawn, List<Link> links, Tissue tissue, List<Seam> seams) {
        this.regions = regions;
        this.drawn = drawn;
        this.tissue = tissue;
        this.seams = seams;
        for (Link link : Lists.filter(links, each -> each.relation.excludes())) {
            rivals.add(pair(link.first, link.second));
        }
        nested = Lists.filter(links, link -> link.relation.kind == Relation.Kind.INSIDE);
        boundaries = Lists.map(regions, Boundary::new);
        seamBoundaries = Lists.map(seams, seam -> new Boundary(seam.gap));
        index = new Neighbours(regions, Region::bounds);
        seamIndex = new Neighbours(seams, seam -> seam.gap.bounds());
    }

    private long pair(int a, int b) {
        return (long) Math.min(a, b) * regions.size() + Math.max(a, b);
    }

    /** Returns the regions; one that neither gains nor loses is the same object as before. */
    List<Region> settle() {
        List<Outline> rings = Lists.flatMap(regions, Region::rings);
        rings.addAll(tissue.region.rings());
        seams.forEach(seam -> rings.addAll(seam.gap.rings()));
        Faces faces = new Faces(rings);
        List<Claim> claims = claims(faces);
        int undivided = rings.size();
        for (int face = 0; face < faces.size(); face++) {
            if (claims.get(face).open) {
                rings.addAll(dividingLines(faces.region(face), contenders(faces, claims, face)));
            }
        }
        if (rings.size() > undivided) {
            faces = new Faces(rings);
            claims = claims(faces);
        }
        award(faces, claims);
        return assemble(faces, claims);
    }

    private List<Claim> claims(Faces faces) {
        return Lists.map(Lists.indices(faces.size()), face -> claim(faces.point(face)));
    }

    private Claim claim(Vec point) {
        Claim claim = new Claim(point);
        Envelope place = new Envelope(point.x, point.x, point.y, point.y);
        claim.holders.addAll(
                Lists.filter(index.meeting(place), i -> boundaries.get(i).contains(point)));
        Set<Integer> wanting = new TreeSet<>(claim.holders);
        for (int i :
                Lists.filter(
                        seamIndex.meeting(place),
                        each -> seamBoundaries.get(each).contains(point))) {
            Link link = seams.get(i).link;
            wanting.addAll(
                    Lists.filter(Arrays.asList(link.first, link.second), side -> !drawn.get(side)));
        }
        claim.owners.addAll(Lists.filter(claim.holders, drawn::get));
        for (Link link : claim.owners.isEmpty() ? Collections.<Link>emptyList() : nested) {
            if (claim.owners.contains(link.first)
                    && wanting.contains(link.second)
                    && !claim.owners.contains(link.second)) {
                claim.owners.add(link.second);
            }
        }
        wanting.removeIf(i -> claim.owners.contains(i) || hasRival(i, claim.owners));
        for (int i : wanting) {
            (hasRival(i, wanting) ? claim.contenders : claim.owners).add(i);
        }
        claim.open =
                !claim.contenders.isEmpty() || (claim.owners.isEmpty() && tissue.holds.test(point));
        return claim;
    }

    private boolean hasRival(int region, Collection<Integer> others) {
        for (int other : others) {
            if (rivals.contains(pair(region, other))) {
                return true;
            }
        }
        return false;
    }

    private List<Integer> contenders(Faces faces, List<Claim> claims, int face) {
        Set<Integer> contenders = new TreeSet<>(claims.get(face).contenders);
        if (contenders.isEmpty()) {
            faces.neighbours(face).forEach(next -> contenders.addAll(claims.get(next).holders));
        }
        return Lists.filter(contenders, i -> !drawn.get(i));
    }

    /** Depth counts in a region's own widths, so that a large one does not swallow a small one. */
    private double distance(int region, Vec point) {
        double distance = boundaries.get(region).signedDistance(point);
        return distance < 0 ? distance / regions.get(region).width() : distance;
    }

    /** The outlines of the contenders' shares of a face. */
    private List<Outline> dividingLines(Region face, List<Integer> contenders) {
        double width = contenders.stream().mapToDouble(i -> regions.get(i).width()).min().orElse(0);
        if (contenders.size() < 2
                || face.width() < Math.max(NARROW * width, Math.min(UNSEEN, 4 * NARROW * width))) {
            return new ArrayList<>();
        }
        Grid grid = Grid.over(face.bounds(), Math.min(face.width(), width / 6), MOST_NODES);
        float[] outside = DistanceMap.of(face, grid);
        float[][] leads = new float[contenders.size()][grid.size()];
        double[] distances = new double[contenders.size()];
        for (int node = 0; node < grid.size(); node++) {
            Vec point = grid.node(node);
            boolean near = outside[node] < 1.5 * grid.step;
            Arrays.setAll(distances, k -> near ? distance(contenders.get(k), point) : 0);
            for (int k = 0; k < distances.length; k++) {
                leads[k][node] = (float) (distances[k] - leastOther(distances, k));
            }
        }
        List<Outline> lines = new ArrayList<>();
        for (int k = 1; k < leads.length; k++) {
            lines.addAll(LevelSet.below(grid, leads[k], 0).intersection(face).rings());
        }
        return lines;
    }

    private static double leastOther(double[] values, int own) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < values.length; k++) {
            least = k != own && values[k] < least ? values[k] : least;
        }
        return least;
    }

    /**
     * Regions spread from the faces that they have, the best bid first, so none gets a loose speck.
     */
    private void award(Faces faces, List<Claim> claims) {
        PriorityQueue<Bid> bids =
                new PriorityQueue<>(
                        Comparator.<Bid>comparingDouble(bid -> bid.distance)
                                .thenComparingDouble(bid -> -regions.get(bid.region).area()));
        for (int face = 0; face < faces.size(); face++) {
            bidAround(face, faces, claims, bids);
        }
        while (!bids.isEmpty()) {
            Bid bid = bids.remove();
            Claim claim = claims.get(bid.face);
            if (claim.open) {
                claim.owners.add(bid.region);
                close(claim);
                bidAround(bid.face, faces, claims, bids);
            }
        }
        Lists.filter(claims, claim -> claim.open).forEach(this::close);
    }

    private void bidAround(int face, Faces faces, List<Claim> claims, PriorityQueue<Bid> bids) {
        for (int next : faces.neighbours(face)) {
            Claim claim = claims.get(next);
            for (int owner : claims.get(face).owners) {
                if (claim.open
                        && !drawn.get(owner)
                        && (claim.contenders.isEmpty() || claim.contenders.contains(owner))) {
                    bids.add(new Bid(next, owner, distance(owner, claim.point)));
                }
            }
        }
    }

    /** Whoever is no rival of an owner may have the face too. */
    private void close(Claim claim) {
        claim.open = false;
        claim.contenders.sort(Comparator.comparingDouble(i -> distance(i, claim.point)));
        for (int i : claim.contenders) {
            if (!claim.owners.contains(i) && !hasRival(i, claim.owners)) {
                claim.owners.add(i);
            }
        }
    }

    private List<Region> assemble(Faces faces, List<Claim> claims) {
        List<List<Integer>> owned = Lists.map(regions, region -> new ArrayList<>());
        double[] changed = new double[regions.size()];
        for (int face = 0; face < faces.size(); face++) {
            Claim claim = claims.get(face);
            for (int i : claim.owners) {
                owned.get(i).add(face);
                changed[i] += claim.holders.contains(i) ? 0 : faces.region(face).area();
            }
            for (int i : claim.holders) {
                changed[i] += claim.owners.contains(i) ? 0 : faces.region(face).area();
            }
        }
        return Lists.map(
                Lists.indices(regions.size()),
                i -> changed[i] < HAIR ? regions.get(i) : faces.united(owned.get(i)));
    }
}
