package org.meancontour.engine.consensus;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.IntSet;
import org.meancontour.model.work.Lists;

/**
 * Gives each place the class that most experts gave it. The background counts as a class, unless more than half say
 * that there is something. A tie along a border is divided half-way. Any other tie goes to the class of the lowest
 * value.
 */
final class ClassVote {
    private static final double TIE = 1e-9;

    /**
     * A tied face is a strip along a border if its area is this many squared widths, or if it is this many pixels
     * wide.
     */
    private static final double STRIP = 6;

    private static final double NARROW = 2.5;

    /** In the order of their values. */
    final List<ObjectClass> classes;

    /** For each face, the class that has it, or those that share it out. */
    final IntSet[] claims;

    /** The places that the rule for ties has decided, each in a phrase, with its area. */
    final Map<String, Double> ties = new LinkedHashMap<>();

    private final Ballot ballot;
    private final int[] classOf;

    /** For each face, the classes that lead, and the background as {@link Ballot#NOTHING}. */
    private final IntSet[] leaders;

    ClassVote(Ballot ballot, int needed) {
        this.ballot = ballot;
        classes = Lists.sorted(Lists.distinct(ballot.outlines, outline -> outline.kind), kind -> (double) kind.value);
        classOf = ballot.outlines.stream()
                .mapToInt(outline -> classes.indexOf(outline.kind))
                .toArray();
        leaders = new IntSet[ballot.votes.length];
        Arrays.setAll(leaders, face -> leaders(ballot.votes[face], needed));
        claims = new IntSet[leaders.length];
        Arrays.setAll(claims, this::claim);
    }

    private IntSet leaders(int[] votes, int needed) {
        double[] sums = new double[classes.size()];
        double lead = 0;
        int count = 0;
        for (int expert = 0; expert < votes.length; expert++) {
            if (votes[expert] >= 0) {
                sums[classOf[votes[expert]]] += ballot.weights[expert];
                lead += ballot.weights[expert];
                count++;
            } else if (votes[expert] == Ballot.NOTHING) {
                lead -= ballot.weights[expert];
            }
        }
        if (count < Math.max(1, needed) || (needed == 0 && lead < -TIE)) {
            return IntSet.EMPTY.with(Ballot.NOTHING);
        }
        double most = Arrays.stream(sums).max().orElse(0);
        IntSet found = needed == 0 && lead < TIE ? IntSet.EMPTY.with(Ballot.NOTHING) : IntSet.EMPTY;
        for (int k = 0; k < sums.length; k++) {
            found = sums[k] > most - TIE ? found.with(k) : found;
        }
        return found;
    }

    private IntSet claim(int face) {
        IntSet tied = leaders[face];
        if (tied.size() == 1) {
            return tied;
        }
        IntSet beside = IntSet.EMPTY;

        for (int next : ballot.faces.neighbours(face)) {

            IntSet shared =
                    leaders[next].contains(Ballot.NOTHING) ? IntSet.EMPTY : leaders[next].filter(tied::contains);
            beside = shared.isEmpty() ? beside : beside.with(shared.get(0));
        }
        if (tied.contains(Ballot.NOTHING)) {
            return beside.with(Ballot.NOTHING);
        }
        double width = ballot.faces.width(face);
        double area = ballot.faces.area(face);
        if (!beside.isEmpty() && (width < NARROW || (beside.size() > 1 && area > STRIP * width * width))) {
            return beside;
        }
        Vec point = ballot.faces.point(face);
        String names = String.join(" and ", Lists.map(Lists.indices(tied.size()), k -> classes.get(tied.get(k)).name));
        ties.put(names + " at (" + Math.round(point.x) + ", " + Math.round(point.y) + ")", area);
        return IntSet.EMPTY.with(tied.get(0));
    }
}
