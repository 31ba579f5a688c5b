package org.meancontour.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Cleanup;
import org.meancontour.geometry.Faces;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.IntSet;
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

    private final List<Region> regions;
    private final BitSet drawn;
    private final IntSet[] rivals;

    /** For each region, those that it lies within. */
    private final IntSet[] hosts;

    private final Tissue tissue;
    private final List<Seam> seams;
    private final Contest contest;
    private Faces faces;
    private List<Claim> claims;

    /**
     * A region's bid for a face next to one that it has. Of equal bids, the larger region's wins.
     */
    private static final class Bid implements Comparable<Bid> {
        final int face;
        final int region;
        final double distance;
        final double area;

        Bid(int face, int region, double distance, double area) {
            this.face = face;
            this.region = region;
            this.distance = distance;
            this.area = area;
        }

        @Override
        public int compareTo(Bid other) {
            return distance != other.distance
                    ? Double.compare(distance, other.distance)
                    : Double.compare(other.area, area);
        }
    }

    /** The regions must not be empty. */
    Partition(List<Region> regions, BitSet drawn, List<Link> links, Tissue tissue, List<Seam> seams) {
        this.regions = regions;
        this.drawn = drawn;
        this.tissue = tissue;
        this.seams = seams;
        rivals = new IntSet[regions.size()];
        Arrays.fill(rivals, IntSet.EMPTY);
        hosts = rivals.clone();
        for (Link link : links) {
            if (link.relation.excludes()) {
                rivals[link.first] = rivals[link.first].with(link.second);
                rivals[link.second] = rivals[link.second].with(link.first);
            } else if (link.relation.kind == Relation.Kind.INSIDE) {
                hosts[link.first] = hosts[link.first].with(link.second);
            }
        }
        contest = new Contest(regions);
        List<Region> all = Lists.join(regions, Lists.map(seams, seam -> seam.gap));
        all.add(tissue.region);
        faces = Faces.of(all);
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
        claims = new ArrayList<>();
        for (IntSet covering : faces.holders()) {
            Claim claim = claim(covering);
            int face = claims.size();
            claims.add(claim);
            if (face > 0 && (!claim.contenders.isEmpty() || claim.owners.isEmpty())) {
                Vec point = faces.point(face);
                claim.open = !claim.contenders.isEmpty() || closes(face, point) ? point : null;
            }
        }
    }

    /** Seams come with only the regions near them, so a larger gap may hold another. */
    private boolean closes(int face, Vec point) {
        if (seams.isEmpty()) {
            return tissue.holds.test(point);
        }
        Envelope box = faces.part(face).shell.bounds();
        return seams.stream().anyMatch(seam -> seam.gap.bounds().covers(box)) && tissue.holds.test(point);
    }

    /** Takes the numbers of the regions that cover a face, and after them those of the seams. */
    private Claim claim(IntSet covering) {
        Claim claim = new Claim();
        int last = covering.size() - 1;
        claim.holders = covering;
        for (; last >= 0 && covering.get(last) >= regions.size(); last--) {
            claim.holders = claim.holders.toggled(covering.get(last));
        }
        IntSet wanting = claim.holders;
        for (int k = last + 1; k < covering.size() && covering.get(k) < regions.size() + seams.size(); k++) {
            Link link = seams.get(covering.get(k) - regions.size()).link;
            wanting = drawn.get(link.first) ? wanting : wanting.with(link.first);
            wanting = drawn.get(link.second) ? wanting : wanting.with(link.second);
        }
        claim.owners = settledOwners(claim.holders, wanting);
        IntSet left = wanting;
        for (int k = 0; k < wanting.size() && !claim.owners.isEmpty(); k++) {
            int region = wanting.get(k);
            left = claim.owners.contains(region) || rivals[region].meets(claim.owners) ? left.toggled(region) : left;
        }
        for (int k = 0; k < left.size(); k++) {
            if (rivals[left.get(k)].meets(left)) {
                claim.contenders = claim.contenders.with(left.get(k));
            } else {
                claim.owners = claim.owners.with(left.get(k));
            }
        }
        return claim;
    }

    /** The holders that were drawn, and whatever those lie within. */
    private IntSet settledOwners(IntSet holders, IntSet wanting) {
        IntSet owners = IntSet.EMPTY;
        for (int k = 0; k < holders.size(); k++) {
            owners = drawn.get(holders.get(k)) ? withHosts(owners, holders.get(k), wanting) : owners;
        }
        return owners;
    }

    private IntSet withHosts(IntSet owners, int region, IntSet wanting) {
        IntSet more = owners.with(region);
        for (int k = 0; k < hosts[region].size(); k++) {
            int host = hosts[region].get(k);
            more = wanting.contains(host) && !more.contains(host) ? withHosts(more, host, wanting) : more;
        }
        return more;
    }

    private IntSet contenders(int face) {
        if (!claims.get(face).contenders.isEmpty()) {
            return claims.get(face).contenders;
        }
        IntSet contenders = IntSet.EMPTY;
        for (int next : faces.neighbours(face)) {
            IntSet holders = claims.get(next).holders;
            for (int k = 0; k < holders.size(); k++) {
                contenders = drawn.get(holders.get(k)) ? contenders : contenders.with(holders.get(k));
            }
        }
        return contenders;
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
     * Regions spread from the faces that they have, the best bid first, so none gets a loose speck.
     */
    private void award() {
        PriorityQueue<Bid> bids = new PriorityQueue<>();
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
        claims.forEach(this::close);
    }

    private void bidAround(int face, PriorityQueue<Bid> bids) {
        IntSet owners = claims.get(face).owners;
        for (int k = 0; k < owners.size(); k++) {
            int owner = owners.get(k);
            for (int next : drawn.get(owner) ? new int[0] : faces.neighbours(face)) {
                Claim claim = claims.get(next);
                if (claim.open != null
                        && !claim.bidders.contains(owner)
                        && (claim.contenders.isEmpty() || claim.contenders.contains(owner))) {
                    claim.bidders = claim.bidders.with(owner);
                    bids.add(new Bid(
                            next,
                            owner,
                            contest.distance(owner, claim.open, claim.holders.contains(owner)),
                            regions.get(owner).area()));
                }
            }
        }
    }

    /** Whoever is no rival of an owner may have the face too, the best first. */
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
