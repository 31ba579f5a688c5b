package org.meancontour.model.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The few list operations that the whole project uses. All keep the order of their input. */
public final class Lists {
    private static final int FEW = 8;

    private Lists() {}

    public static <T, R> List<R> map(Collection<T> items, Function<T, R> function) {
        List<R> mapped = new ArrayList<>(items.size());
        for (T item : items) {
            mapped.add(function.apply(item));
        }
        return mapped;
    }

    public static <T, R> List<R> flatMap(Collection<T> items, Function<T, Collection<R>> function) {
        List<R> mapped = new ArrayList<>();
        for (T item : items) {
            mapped.addAll(function.apply(item));
        }
        return mapped;
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<T> keep) {
        List<T> kept = new ArrayList<>();
        for (T item : items) {
            if (keep.test(item)) {
                kept.add(item);
            }
        }
        return kept;
    }

    public static <T, K> Map<K, List<T>> group(Collection<T> items, Function<T, K> key) {
        Map<K, List<T>> groups = new LinkedHashMap<>();
        for (T item : items) {
            groups.computeIfAbsent(key.apply(item), k -> new ArrayList<>()).add(item);
        }
        return groups;
    }

    public static <T, K> Set<K> distinct(Collection<T> items, Function<T, K> key) {
        return new LinkedHashSet<>(map(items, key));
    }

    public static <T> double[] numbers(List<T> items, ToDoubleFunction<T> function) {
        double[] numbers = new double[items.size()];
        Arrays.setAll(numbers, i -> function.applyAsDouble(items.get(i)));
        return numbers;
    }

    public static <T> double sum(Collection<T> items, ToDoubleFunction<T> function) {
        double sum = 0;
        for (T item : items) {
            sum += function.applyAsDouble(item);
        }
        return sum;
    }

    public static <T> double mean(Collection<T> items, ToDoubleFunction<T> function) {
        return sum(items, function) / items.size();
    }

    public static <T> List<T> join(Collection<T> first, Collection<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** The items at the given indices. */
    public static <T> List<T> pick(List<T> items, Collection<Integer> indices) {
        return map(indices, items::get);
    }

    /** Sets the items at the given indices to the values, in turn. */
    public static <T> void put(List<T> items, List<Integer> indices, List<T> values) {
        for (int i = 0; i < indices.size(); i++) {
            items.set(indices.get(i), values.get(i));
        }
    }

    /** A copy in rising order, which cannot be changed. Ties keep their order. */
    public static <T> List<T> sorted(Collection<T> items, ToDoubleFunction<T> rank) {
        List<T> copy = new ArrayList<>(items);
        copy.sort(Comparator.comparingDouble(rank));
        return Collections.unmodifiableList(copy);
    }

    /** A copy that cannot be changed. */
    public static <T> List<T> frozen(Collection<T> items) {
        if (items.size() < 2) {
            return items.isEmpty()
                    ? Collections.emptyList()
                    : Collections.singletonList(items.iterator().next());
        }
        return Collections.unmodifiableList(new ArrayList<>(items));
    }

    /** Returns the first item with the greatest score; there must be one. */
    public static <T> T best(Collection<T> items, ToDoubleFunction<T> score) {
        return Collections.max(items, Comparator.comparingDouble(score));
    }

    /** Groups ascending numbers that follow each other. */
    public static List<List<Integer>> runs(NavigableSet<Integer> numbers) {
        List<List<Integer>> runs = new ArrayList<>();
        for (int number : numbers) {
            if (!numbers.contains(number - 1)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(number);
        }
        return runs;
    }

    /** Returns 0, 1, up to {@code size - 1}. */
    public static List<Integer> indices(int size) {
        List<Integer> indices = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            indices.add(i);
        }
        return indices;
    }

    /** Lists the first few items for a message, and counts the rest. */
    public static String brief(Collection<String> items) {
        return brief(items, FEW);
    }

    public static String brief(Collection<String> items, int most) {
        String first = items.stream().limit(most).collect(Collectors.joining(", "));
        return items.size() <= most ? first : first + " and " + (items.size() - most) + " more";
    }
}
