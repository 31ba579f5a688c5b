package org.meancontour.packing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The relation between two of a plane's regions, by their indices. Of nested ones, the inner is
 * first.
 */
final class Link {
    final int first;
    final int second;
    final Relation relation;

    private Link(int first, int second, Relation relation) {
        this.first = first;
        this.second = second;
        this.relation = relation;
    }

    static Link of(int a, int b, Relation relation) {
        return relation.firstIsInner ? new Link(a, b, relation) : new Link(b, a, relation);
    }

    /** The same by positions in an ascending list of indices, if that has both. */
    Optional<Link> among(List<Integer> indices) {
        int a = Collections.binarySearch(indices, first);
        int b = Collections.binarySearch(indices, second);
        return a < 0 || b < 0 ? Optional.empty() : Optional.of(new Link(a, b, relation));
    }
}
