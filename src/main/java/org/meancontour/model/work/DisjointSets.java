package org.meancontour.model.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Connected components of the numbers 0 to n - 1. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = new int[size];
        Arrays.setAll(parent, i -> i);
    }

    /** Returns the smallest member of the set that holds {@code member}. */
    public int find(int member) {
        int i = member;
        while (parent[i] != i) {
            parent[i] = parent[parent[i]];
            i = parent[i];
        }
        return i;
    }

    public void join(int a, int b) {
        int first = find(a);
        int second = find(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    /** Lists the sets, each ascending, in the order of their smallest members. */
    public List<List<Integer>> sets() {
        List<List<Integer>> sets = new ArrayList<>();
        int[] index = new int[parent.length];
        for (int i = 0; i < parent.length; i++) {
            if (find(i) == i) {
                index[i] = sets.size();
                sets.add(new ArrayList<>());
            }
            sets.get(index[find(i)]).add(i);
        }
        return sets;
    }
}
