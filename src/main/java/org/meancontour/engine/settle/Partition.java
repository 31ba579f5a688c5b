package org.meancontour.engine.settle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Faces;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.IntSet;
import org.meancontour.model.work.Lists;

/**
 * Shares out the area that regions dispute: what rivals both claim, and gaps that must be closed. A
 * place goes to a region that was drawn there, or else to the one that it is deepest in, or nearest
 * to. All regions are put together from the same {@link Faces}, so they fit exactly.
 */
final class Partition {
    /** The area, in square pixels, below which a change is only the rounding of floats. */
    static final double HAIR = 1e-3;

    /**
     * A disputed face that is narrower than this share of its rivals' width goes whole to one of
     * them.
     */
    private static final double NARROW = 0.02;

    /** A disputed face that is narrower than this many pixels is not divided either, unless the rivals are tiny. */
    private static final double UNSEEN = 0.5;

    private final List<Region> regions;
    private final BitSet drawn;
    private final IntSet[] rivals;

    /** For each region, the regions that it lies within. */
    private final IntSet[] hosts;

    private final Tissue tissue;

    /** For each region, those whose hole it fills. */
    private final IntSet[] walls;

    private final DepthContest contest;
    private Faces faces;
    private List<Claim> claims;

    /**
     * A region's bid for a face next to one that it has. Of equal bids, the larger region's wins.
     */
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

    /** Lays the regions, none of which may be empty, over each other and over the tissue. */
    Partition(List<Region> regions, BitSet drawn, List<Pair> pairs, Tissue tissue, boolean inOwnWidths) {
        this.regions = regions;
        this.drawn = drawn;
        this.tissue = tissue;

        rivals = new IntSet[regions.size()];
        Arrays.fill(rivals, IntSet.EMPTY);
        hosts = rivals.clone();
        walls = rivals.clone();
        for (Pair pair : pairs) {
            if (pair.relation.kind == Relation.Kind.FILLS_HOLE) {
                walls[pair.first] = walls[pair.first].with(pair.second);
            }
            if (pair.relation.excludes()) {
                rivals[pair.first] = rivals[pair.first].with(pair.second);
                rivals[pair.second] = rivals[pair.second].with(pair.first);
            } else if (pair.relation.kind == Relation.Kind.INSIDE) {
                hosts[pair.first] = hosts[pair.first].with(pair.second);
            }
        }
        contest = new DepthContest(regions, inOwnWidths);
        faces = Faces.of(Lists.join(regions, Collections.singleton(tissue.region)));
        claims = new ArrayList<>();
    }

    /** Returns the regions; one that neither gains nor loses is the same object as before. */
    List<Region> settle() {
        claimAll();
        List<Vec> lines = new ArrayList<>();
        for (int face = 1; face < faces.size(); face++) {
            if (claims.get(face).open != null) {
                divide(face, lines);
            }
        }
        if (!lines.isEmpty()) {
            faces = faces.cutBy(lines);
            claimAll();
        }
        award();
        return assemble();
    }

    private void claimAll() {
        claims = Lists.map(Arrays.asList(faces.holders()), this::claim);
        BitSet inHoles = Arrays.stream(walls).allMatch(IntSet::isEmpty) ? new BitSet() : gapsInFilledHoles();
        for (int face = 1; face < faces.size(); face++) {
            Claim claim = claims.get(face);
            if (!claim.contenders.isEmpty()) {
                claim.open = faces.point(face);
            } else if (claim.owners.isEmpty()) {
                Vec point = faces.point(face);
                claim.open = tissue.holds.test(point) || inHoles.get(face) ? point : null;
            }
        }
    }

    /** The faces of the gaps between a region and the wall of the hole that it fills. */
    private BitSet gapsInFilledHoles() {
        DisjointSets gaps = new DisjointSets(faces.size());
        for (int face = 0; face < faces.size(); face++) {
            for (int next : claims.get(face).holders.isEmpty() ? faces.neighbours(face) : new int[0]) {
                gaps.join(face, claims.get(next).holders.isEmpty() ? next : face);
            }
        }
        BitSet found = new BitSet();
        for (List<Integer> gap : Lists.filter(
                gaps.sets(),
                set -> set.get(0) > 0 && claims.get(set.get(0)).holders.isEmpty())) {
            IntSet beside = holdersBeside(gap);
            if (!beside.filter(region -> walls[region].meets(beside)).isEmpty()) {
                gap.forEach(found::set);
            }
        }
        return found;
    }

    private IntSet holdersBeside(List<Integer> gap) {
        IntSet beside = IntSet.EMPTY;
        for (int face : gap) {
            for (int next : faces.neighbours(face)) {
                IntSet holders = claims.get(next).holders;
                for (int k = 0; k < holders.size(); k++) {
                    beside = beside.with(holders.get(k));
                }
            }
        }
        return beside;
    }

    /** Whether a region may grow into a gap. One that lies within another leaves that to its host. */
    private boolean mayGrow(int region) {
        return !drawn.get(region) && hosts[region].isEmpty();
    }

    /** The first claim on a face, from the numbers of the regions that cover it. The tissue has the last number. */
    private Claim claim(IntSet covering) {
        Claim claim = new Claim();
        claim.holders = covering.contains(regions.size()) ? covering.toggled(regions.size()) : covering;
        for (int k = 0; k < claim.holders.size(); k++) {
            claim.owners =
                    drawn.get(claim.holders.get(k)) ? withHosts(claim.owners, claim.holders.get(k)) : claim.owners;
        }
        IntSet left =
                claim.holders.filter(region -> !claim.owners.contains(region) && !rivals[region].meets(claim.owners));
        claim.contenders = left.filter(region -> rivals[region].meets(left));
        for (int k = 0; k < left.size(); k++) {
            claim.owners = claim.contenders.contains(left.get(k)) ? claim.owners : claim.owners.with(left.get(k));
        }
        return claim;
    }

    /** Adds a drawn region to the owners of a face, and the filled ones that it lies within. */
    private IntSet withHosts(IntSet owners, int region) {
        IntSet more = owners.with(region);
        for (int k = 0; k < hosts[region].size(); k++) {
            int host = hosts[region].get(k);
            more = drawn.get(host) || more.contains(host) ? more : withHosts(more, host);
        }
        return more;
    }

    private IntSet contenders(int face) {
        IntSet own = claims.get(face).contenders;
        return own.isEmpty() ? holdersBeside(Collections.singletonList(face)).filter(this::mayGrow) : own;
    }

    private void divide(int face, List<Vec> lines) {
        IntSet contenders = contenders(face);
        double width = Double.POSITIVE_INFINITY;
        for (int k = 0; k < contenders.size(); k++) {
            width = Math.min(width, regions.get(contenders.get(k)).width());
        }
        double own = faces.width(face);
        if (contenders.size() > 1 && own >= Math.max(NARROW * width, Math.min(UNSEEN, 4 * NARROW * width))) {
            contest.divide(
                    faces.part(face).region(),
                    Math.min(4 * own, width / 6),
                    contenders,
                    !claims.get(face).holders.isEmpty(),
                    lines);
        }
    }

    /**
     * Gives out the disputed faces. Regions spread from the faces that they have, the best bid first, so none gets
     * a loose speck.
     */
    private void award() {
        PriorityQueue<Bid> bids = new PriorityQueue<>((a, b) -> a.distance != b.distance
                ? Double.compare(a.distance, b.distance)
                : Double.compare(
                        regions.get(b.region).area(), regions.get(a.region).area()));
        for (int face = 1; face < faces.size(); face++) {
            bidAround(face, bids);
        }
        while (!bids.isEmpty()) {
            Bid bid = bids.remove();
            Claim claim = claims.get(bid.face);
            if (claim.open != null) {
                claim.owners = claim.owners.with(bid.region);
                close(claim);
                bidAround(bid.face, bids);
            }
        }
        for (Claim claim : claims) {
            close(claim);
            IntSet owners = claim.owners;
            // A filled region is cut where it sticks out of its host.
            claim.owners = owners.filter(region -> drawn.get(region)
                    || hosts[region].filter(host -> !owners.contains(host)).isEmpty());
        }
    }

    private void bidAround(int face, PriorityQueue<Bid> bids) {
        IntSet owners = claims.get(face).owners;
        for (int k = 0; k < owners.size(); k++) {
            int owner = owners.get(k);
            for (int next : drawn.get(owner) ? new int[0] : faces.neighbours(face)) {
                Claim claim = claims.get(next);
                if (claim.open != null
                        && !claim.bidders.contains(owner)
                        && (claim.contenders.isEmpty() ? mayGrow(owner) : claim.contenders.contains(owner))) {
                    claim.bidders = claim.bidders.with(owner);
                    bids.add(new Bid(next, owner, contest.distance(owner, claim.open, claim.holders.contains(owner))));
                }
            }
        }
    }

    /** Ends the dispute on a face. Each contender that is no rival of an owner gets it too, the best first. */
    private void close(Claim claim) {
        while (claim.open != null) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < claim.contenders.size(); k++) {
                int region = claim.contenders.get(k);
                if (!claim.owners.contains(region) && !rivals[region].meets(claim.owners)) {
                    double distance = contest.distance(region, claim.open, claim.holders.contains(region));
                    best = distance < least ? region : best;
                    least = Math.min(least, distance);
                }
            }
            claim.owners = best < 0 ? claim.owners : claim.owners.with(best);
            claim.open = best < 0 ? null : claim.open;
        }
    }

    private List<Region> assemble() {
        int[][] owned = new int[regions.size()][16];
        int[] counts = new int[regions.size()];
        double[] changed = new double[regions.size()];
        for (int face = 1; face < faces.size(); face++) {
            Claim claim = claims.get(face);
            for (int k = 0; k < claim.owners.size(); k++) {
                int i = claim.owners.get(k);
                owned[i] = counts[i] < owned[i].length ? owned[i] : Arrays.copyOf(owned[i], 2 * counts[i]);
                owned[i][counts[i]++] = face;
                changed[i] += changed[i] >= HAIR || claim.holders.contains(i) ? 0 : faces.area(face);
            }
            for (int k = 0; k < claim.holders.size(); k++) {
                int i = claim.holders.get(k);
                changed[i] += changed[i] >= HAIR || claim.owners.contains(i) ? 0 : faces.area(face);
            }
        }
        return Lists.map(
                Lists.indices(regions.size()),
                i -> changed[i] < HAIR ? regions.get(i) : Cleanup.withoutSlivers(faces.united(owned[i], counts[i])));
    }
}
