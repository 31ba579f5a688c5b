package org.meancontour.files.study;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Keeps the few items of the lowest rank that any thread offers. Which those are does not depend on the order of the offers. */
final class Worst<T> {
    private final int most;
    private final NavigableMap<Map.Entry<Double, String>, T> kept =
            new TreeMap<>(Map.Entry.<Double, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()));

    Worst(int most) {
        this.most = most;
    }

    /** Takes a text that tells the item from any other. The item is made only if it is kept for now. */
    synchronized void offer(double rank, String id, Supplier<T> item) {
        Map.Entry<Double, String> key = new AbstractMap.SimpleImmutableEntry<>(rank, id);
        if (kept.headMap(key).size() < most) {
            kept.put(key, item.get());
            if (kept.size() > most) {
                kept.pollLastEntry();
            }
        }
    }

    synchronized List<T> items() {
        return new ArrayList<>(kept.values());
    }
}
