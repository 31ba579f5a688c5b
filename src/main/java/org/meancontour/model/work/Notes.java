package org.meancontour.model.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the user should know about a run. Like events are gathered into one line. */
public final class Notes {
    /** The most items in a line: of those that a table lists too, and of others. */
    private static final int WORST = 5;

    private static final int MOST_NAMED = 20;

    private static final class Line {
        final List<String> items = new ArrayList<>();
        final List<Double> weights = new ArrayList<>();

        /** Says where all items are listed; or "". */
        String rest = "";

        String after(String heading) {
            if (items.isEmpty()) {
                return heading;
            }
            if (rest.isEmpty() || items.size() <= WORST) {
                return heading + ": " + Lists.brief(items, MOST_NAMED) + ".";
            }
            List<Integer> worst = Lists.sorted(Lists.indices(items.size()), i -> -weights.get(i))
                    .subList(0, WORST);
            return heading + ": " + items.size() + " places, above all " + String.join(", ", Lists.pick(items, worst))
                    + "; " + rest + ".";
        }
    }

    private final Map<String, Line> lines = new LinkedHashMap<>();

    public void add(String line) {
        lines.computeIfAbsent(line, text -> new Line());
    }

    /** Adds an item to the list that follows a heading. */
    public void add(String heading, String item) {
        rank(heading, item, 0, "");
    }

    /** Adds an item to a list that names only its weightiest items, and then says where the rest are. */
    public void rank(String heading, String item, double weight, String rest) {
        Line line = lines.computeIfAbsent(heading, text -> new Line());
        line.items.add(item);
        line.weights.add(weight);
        line.rest = rest;
    }

    public void addAll(Notes others) {
        for (Map.Entry<String, Line> other : others.lines.entrySet()) {
            Line line = lines.computeIfAbsent(other.getKey(), text -> new Line());
            line.items.addAll(other.getValue().items);
            line.weights.addAll(other.getValue().weights);
            line.rest = other.getValue().rest;
        }
    }

    /** Each heading with all its items; a line that stands alone has none. */
    public Map<String, List<String>> items() {
        Map<String, List<String>> items = new LinkedHashMap<>();
        lines.forEach((heading, line) -> items.put(heading, Lists.frozen(line.items)));
        return items;
    }

    public List<String> lines() {
        return Lists.map(lines.entrySet(), line -> line.getValue().after(line.getKey()));
    }

    /** A refusal that also tells what was skipped, since that is often its cause. */
    public Refusal refusal(String message) {
        return new Refusal(String.join("\n", Lists.join(Collections.singleton(message), lines())));
    }
}
