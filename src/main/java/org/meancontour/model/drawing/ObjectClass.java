package org.meancontour.model.drawing;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.work.Lists;

/** What kind of thing an object is, such as a cell or a nucleus. Classes of one name are equal. */
public final class ObjectClass {
    public static final ObjectClass NONE = new ObjectClass("", 0);

    public final String name;

    /** Its value in a label image: the experts' own, if they gave one. */
    public final long value;

    /** The colour that a file gives it, as ARGB, or 0. */
    public final int color;

    public ObjectClass(String name, long value) {
        this(name, value, 0);
    }

    public ObjectClass(String name, long value, int color) {
        this.color = color;
        this.name = name;
        this.value = value;
    }

    public boolean isKnown() {
        return !name.isEmpty();
    }

    /** Whether both are known, and are not the same. */
    public boolean differsFrom(ObjectClass other) {
        return isKnown() && other.isKnown() && !equals(other);
    }

    /** A value of its own for each class, by its folded name. A class keeps the value that it has, unless that is 0 or one before it in the alphabet has it too. The others get the lowest that are free. */
    public static Map<String, Long> distinctValues(Collection<ObjectClass> classes) {
        Map<String, List<ObjectClass>> byName = new TreeMap<>(Lists.group(classes, kind -> Names.folded(kind.name)));
        Map<String, Long> values = new HashMap<>();
        Set<Long> taken = new HashSet<>(Collections.singleton(0L));
        for (Map.Entry<String, List<ObjectClass>> same : byName.entrySet()) {
            long own = same.getValue().stream()
                    .mapToLong(kind -> kind.value)
                    .filter(value -> value > 0)
                    .min()
                    .orElse(0);
            if (taken.add(own)) {
                values.put(same.getKey(), own);
            }
        }
        long next = 1;
        for (String name : Lists.filter(byName.keySet(), each -> !values.containsKey(each))) {
            while (!taken.add(next)) {
                next++;
            }
            values.put(name, next);
        }
        return values;
    }

    /** The known class that has the most weight; of two that tie, the one with the lower value. */
    public static <T> ObjectClass ofMost(
            Collection<T> items, Function<T, ObjectClass> kind, ToDoubleFunction<T> weight) {
        Map<ObjectClass, List<T>> votes = Lists.group(items, kind);
        votes.remove(NONE);
        return votes.isEmpty()
                ? NONE
                : Lists.best(
                                Lists.sorted(votes.entrySet(), vote -> (double) vote.getKey().value),
                                vote -> Lists.sum(vote.getValue(), weight))
                        .getKey();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ObjectClass && name.equals(((ObjectClass) other).name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
