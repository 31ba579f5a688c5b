package org.meancontour.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the user should know about a run. Like events are gathered into one line. */
public final class Notes {
    private static final int MOST_NAMED = 200;

    private final Map<String, List<String>> lines = new LinkedHashMap<>();

    public void add(String line) {
        lines.computeIfAbsent(line, text -> new ArrayList<>());
    }

    /** Adds an item to the list that follows a heading. */
    public void add(String heading, String item) {
        lines.computeIfAbsent(heading, text -> new ArrayList<>()).add(item);
    }

    public List<String> lines() {
        List<String> all = new ArrayList<>();
        lines.forEach((heading, items) ->
                all.add(items.isEmpty() ? heading : heading + ": " + Lists.brief(items, MOST_NAMED) + "."));
        return all;
    }

    /** A refusal that also tells what was skipped, since that is often its cause. */
    public Refusal refusal(String message) {
        return new Refusal(String.join("\n", Lists.join(Collections.singleton(message), lines())));
    }
}
