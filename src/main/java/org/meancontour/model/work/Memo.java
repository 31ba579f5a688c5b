package org.meancontour.model.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Remembers the values that the last run used, so that the next computes only what changed. */
public final class Memo<K, V> {
    private final boolean remembers;
    private volatile Map<K, V> previous = new ConcurrentHashMap<>();
    private volatile Map<K, V> current = new ConcurrentHashMap<>();

    /** A memo that does not remember costs no memory, which suits a single run. */
    public Memo(boolean remembers) {
        this.remembers = remembers;
    }

    public V get(K key, Supplier<V> compute) {
        if (!remembers) {
            return compute.get();
        }
        V value = previous.get(key);
        if (value == null) {
            value = current.get(key);
        }
        if (value == null) {
            value = compute.get();
        }
        current.put(key, value);
        return value;
    }

    /** The values of many keys, of which those that are not known are computed together. */
    public List<V> getAll(List<K> keys, Function<List<K>, List<V>> compute) {
        List<K> unknown = new ArrayList<>(new LinkedHashSet<>(
                Lists.filter(keys, key -> !previous.containsKey(key) && !current.containsKey(key))));
        List<V> computed = unknown.isEmpty() ? Collections.emptyList() : compute.apply(unknown);
        Map<K, V> fresh = new HashMap<>();
        for (int i = 0; i < unknown.size(); i++) {
            fresh.put(unknown.get(i), computed.get(i));
        }
        return Lists.map(keys, key -> get(key, () -> Objects.requireNonNull(fresh.get(key))));
    }

    /** Ends a complete run, and forgets what it did not ask for. */
    public void sweep() {
        previous = current;
        current = new ConcurrentHashMap<>(previous.size());
    }
}
