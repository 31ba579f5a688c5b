package org.meancontour.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Cleanup;
import org.meancontour.geometry.Neighbours;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Lists;

/**
 * The way from one region to another: the elastic one, held to what the two share. A piece that
 * only one of them has, and that the elastic way does not cross credibly, grows or shrinks in
 * place.
 */
public final class HeldPath {
    /** A piece is given up once the breaches beside it amount to this share of its area. */
    private static final double SPOILT = 0.15;

    /** A part that holding has cut loose is dropped below this share of the area. */
    private static final double CRUMB = 0.05;

    private final Holder holder;

    /** Whether some piece grows or shrinks in place. */
    public final boolean isLocal;

    private interface Holder {
        Region at(double t, Supplier<Region> elastic);
    }

    private HeldPath(Holder holder, boolean isLocal) {
        this.holder = holder;
        this.isLocal = isLocal;
    }

    /** The region at a time between 0 and 1, given how to get that of the elastic way. */
    public Region at(double t, Supplier<Region> elastic) {
        return holder.at(t, elastic);
    }

    /** Takes the middle of the elastic way, and the matches that it rests on. */
    public static HeldPath of(Region from, Region to, Region middle, List<Match> matches) {
        HeldPath unchanged = new HeldPath((t, elastic) -> elastic.get(), false);
        List<Region> keys = Arrays.asList(from, to);
        boolean sharesEdges = SharedEdges.exist(from, to);
        if (!sharesEdges && Breach.isNegligible(Breach.estimate(middle, keys, 2, 0))) {
            return unchanged;
        }
        SharedEdges edges = new SharedEdges(from, to);
        Alignment alignment = Alignment.of(keys);
        Travel travel = new Travel(matches, (from.width() + to.width()) / 2, Double.POSITIVE_INFINITY);
        if (alignment.isStill()) {
            InPlace held = new InPlace(from, to, piece -> !travel.sweeps(piece) || edges.line(piece));
            Breach fault = held.fault(middle);
            double share = 2 * fault.area() / (from.area() + to.area());
            boolean thin = from.isThin() || to.isThin();
            if (thin && share >= Breach.GROSS) {
                return local(keys, alignment);
            }
            if (share >= (thin ? Breach.SLIGHT : Breach.GROSS)) {
                held.giveUpPiecesBeside(fault.pieces());
            }
            return sharesEdges || share >= Breach.SLIGHT ? new HeldPath(held::at, held.isLocal()) : unchanged;
        }
        if (alignment.succeeded && (from.isThin() || to.isThin()) && isGross(middle, keys, alignment, travel)) {
            return local(keys, alignment);
        }
        if (sharesEdges) {
            InPlace held = new InPlace(from, to, edges::line);
            return new HeldPath(held::at, false);
        }
        return unchanged;
    }

    /** Whether the elastic way breaks with the keys even once they are aligned. */
    private static boolean isGross(Region middle, List<Region> keys, Alignment alignment, Travel travel) {
        List<Region> placed = Lists.map(
                alignment.apply(keys), key -> key.moved(alignment.shifts.get(1).times(-0.5)));
        Region a = placed.get(0);
        Region b = placed.get(1);
        Breach fault = Breach.of(alignment.widened(middle), placed).only(piece -> !travel.sweeps(piece));
        return fault.area() > 3 * Breach.GROSS * (a.area() + b.area()) / 2;
    }

    /** The shape travels as a whole, if at all, and all that differs grows or shrinks within it. */
    private static HeldPath local(List<Region> keys, Alignment alignment) {
        List<Region> placed = alignment.apply(keys);
        InPlace held = new InPlace(placed.get(0), placed.get(1), piece -> true);
        held.giveUp(piece -> true);
        Vec way = alignment.shifts.get(1).times(-1);
        DoubleFunction<Region> inPlace = t -> alignment.narrowed(held.at(t, () -> Region.EMPTY));
        return new HeldPath((t, elastic) -> Cleanup.onGrid(inPlace.apply(t).moved(way.times(t))), true);
    }

    /** Two regions that lie in one place. */
    private static final class InPlace {
        private final Region from;
        private final Region to;
        private @Nullable Region shared;

        /** The latest elastic region, and its fault. */
        private @Nullable Region judged;

        private @Nullable Breach fault;
        private final Predicate<Part> isFault;
        private final List<Growth> shrinking = new ArrayList<>();
        private final List<Growth> growing = new ArrayList<>();
        private Region givenUp = Region.EMPTY;

        /** What that takes of the shared area. */
        private Region rim = Region.EMPTY;

        InPlace(Region from, Region to, Predicate<Part> isFault) {
            this.from = from;
            this.to = to;
            this.isFault = isFault;
        }

        private Region shared() {
            if (shared == null) {
                shared = from.intersection(to);
            }
            return shared;
        }

        private double hair() {
            return 1e-4 * Math.max(from.radius(), to.radius());
        }

        boolean isLocal() {
            return !givenUp.isEmpty();
        }

        Breach fault(Region elastic) {
            if (fault == null || !elastic.equals(judged)) {
                judged = elastic;
                fault = Breach.of(elastic, Arrays.asList(from, to)).only(isFault);
            }
            return fault;
        }

        void giveUpPiecesBeside(List<Part> faults) {
            Neighbours index = new Neighbours(faults, fault -> fault.shell.bounds());
            giveUp(piece -> areaBeside(piece, Lists.map(index.meeting(piece.shell.bounds()), faults::get))
                    > SPOILT * piece.area());
        }

        private static double areaBeside(Part piece, List<Part> faults) {
            Boundary boundary = new Boundary(piece.region());
            double hair = Math.max(1e-6 * piece.shell.length(), Cleanup.gridStep(piece.shell.bounds()));
            double area = 0;
            for (Part fault : faults) {
                area += fault.region().vertices().stream().anyMatch(point -> boundary.distance(point) < hair)
                        ? fault.area()
                        : 0;
            }
            return area;
        }

        void giveUp(Predicate<Part> spoilt) {
            List<Part> lost = Lists.filter(Cleanup.onGrid(from.minus(to)).parts(), spoilt);
            List<Part> gained = Lists.filter(Cleanup.onGrid(to.minus(from)).parts(), spoilt);
            shrinking.addAll(Growth.from(shared(), Lists.map(lost, Part::region)));
            growing.addAll(Growth.from(shared(), Lists.map(gained, Part::region)));
            // A hair wider, so that no hair of the elastic way is left along them.
            givenUp = Region.of(lost).plus(Region.of(gained)).grown(hair());
            rim = shared().intersection(givenUp.grown(hair()));
        }

        Region at(double t, Supplier<Region> way) {
            Region elastic = way.get();
            Breach breach = fault(elastic);
            if (!isLocal()) {
                return breach.area() < 1e-6 * from.area() ? elastic : withoutCrumbs(breach.undone());
            }
            Region left = Region.union(Lists.map(shrinking, piece -> piece.holding(1 - t)))
                    .intersection(from);
            Region grown =
                    Region.union(Lists.map(growing, piece -> piece.holding(t))).intersection(to);

            return withoutCrumbs(
                    Cleanup.onGrid(Region.union(Arrays.asList(breach.undone().minus(givenUp), rim, left, grown))));
        }

        private Region withoutCrumbs(Region region) {
            if (region.parts().size() == 1) {
                return region;
            }
            return Region.of(
                    Lists.filter(region.parts(), part -> part.area() > CRUMB * region.area() || isAttached(part)));
        }

        private boolean isAttached(Part part) {
            return Overlap.estimate(part.region(), shared()).area() > 0.01 * part.area();
        }
    }
}
