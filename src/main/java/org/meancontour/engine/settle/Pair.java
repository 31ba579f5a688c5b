package org.meancontour.engine.settle;

import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The relation between two of a plane's regions, by their indices. Of nested ones, the inner is
 * first.
 */
final class Pair {
    final int first;
    final int second;
    final Relation relation;

    private Pair(int first, int second, Relation relation) {
        this.first = first;
        this.second = second;
        this.relation = relation;
    }

    static Pair of(int a, int b, Relation relation) {
        return relation.firstIsInner ? new Pair(a, b, relation) : new Pair(b, a, relation);
    }

    /** This pair renumbered by positions in an ascending list of indices, if the list has both. */
    Optional<Pair> among(List<Integer> indices) {
        int a = Collections.binarySearch(indices, first);
        int b = Collections.binarySearch(indices, second);
        return a < 0 || b < 0 ? Optional.empty() : Optional.of(new Pair(a, b, relation));
    }
}
