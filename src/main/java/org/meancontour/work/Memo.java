package org.meancontour.work;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

    /** Ends a complete run, and forgets what it did not ask for. */
    public void sweep() {
        previous = current;
        current = new ConcurrentHashMap<>(previous.size());
    }
}
