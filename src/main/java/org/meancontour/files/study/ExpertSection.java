package org.meancontour.files.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meancontour.jobs.report.Row;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** How each expert draws: all in one table, and then one by one. Those who agree least with the others come first. */
final class ExpertSection {
    /** Of a crowd, only so many get pictures. */
    private static final int MOST_WITH_PICTURES = 25;

    /** A smaller excess of area is not worth a remark. */
    private static final double NOTABLE = 0.01;

    private final Html page;
    private final List<String> experts;
    private final Map<String, List<Row>> totals;
    private final Map<String, List<Row>> outlines;
    private final Map<String, List<Row>> pairs = new HashMap<>();
    private final Map<List<String>, String> classes = new HashMap<>();

    ExpertSection(Study study, Html page, List<String> experts) {
        this.page = page;
        this.experts = experts;
        totals = Lists.group(study.rows(TableKind.EXPERTS), row -> row.text("expert"));
        outlines = Lists.group(study.rows(TableKind.OUTLINES), row -> row.text("expert"));
        for (Row pair : study.rows(TableKind.PAIRS)) {
            pairs.computeIfAbsent(pair.text("expert_a"), each -> new ArrayList<>())
                    .add(pair);
            pairs.computeIfAbsent(pair.text("expert_b"), each -> new ArrayList<>())
                    .add(pair);
        }
        study.rows(TableKind.OBJECTS).forEach(row -> classes.put(row.place(), row.text("class")));
    }

    private static List<Row> of(String expert, Map<String, List<Row>> rows) {
        return rows.getOrDefault(expert, Collections.emptyList());
    }

    private double withOthers(String expert) {
        return Row.mean(of(expert, pairs), "dice", "objects");
    }

    private List<String> weakestFirst() {
        return Lists.sorted(experts, expert -> Double.isNaN(withOthers(expert)) ? 0 : withOthers(expert));
    }

    void overview() {
        if (!experts.isEmpty()) {
            page.element("h2", "The experts")
                    .aside(
                            "Those who agree least with the others come first. To differ is not to be wrong: look at their cases below.")
                    .table(
                            "Expert|Dice with the others|Area against the consensus|Outlines|Missed|In no object|Outliers",
                            1,
                            Lists.map(weakestFirst(), this::cells));
        }
    }

    private List<String> cells(String expert) {
        List<Row> own = of(expert, totals);
        List<String> counts = Lists.map(
                Arrays.asList("outlines", "missed", "extra", "outliers"),
                column -> Long.toString(Row.sum(own, column)));
        return Lists.join(
                Arrays.asList(
                        expert,
                        Html.score(withOthers(expert)),
                        Html.signedPercent(Row.mean(own, "size_bias_percent", "matched") / 100)),
                counts);
    }

    void details(Cases cases) {
        List<String> order = weakestFirst();
        for (String expert : order) {
            page.raw("<section class=expert>")
                    .element("h2", "Expert: " + expert)
                    .list(findings(expert));
            if (order.indexOf(expert) < MOST_WITH_PICTURES && !cases.of(expert).isEmpty()) {
                Picture.legend(page, experts, Collections.singleton(expert));
                page.raw("<div class=gallery>");
                cases.of(expert).forEach(picture -> picture.write(page, experts, expert));
                page.raw("</div>");
            }
            page.raw("</section>\n");
        }
    }

    private List<String> findings(String expert) {
        List<Row> own = of(expert, totals);
        List<String> findings = new ArrayList<>();
        if (Row.sum(own, "matched") > 0) {
            Interval dice = Interval.of(of(expert, pairs), "dice", "objects");
            findings.add("Agrees with the others with a Dice of " + Html.score(dice.mean)
                    + (dice.isKnown() ? " (" + dice.scores() + ")." : "."));
            findings.add(width(Interval.of(own, "size_bias_percent", "matched")));
        }
        long missed = Row.sum(own, "missed");
        long extra = Row.sum(own, "extra");
        findings.add(
                missed + extra == 0
                        ? "Misses nothing, and adds nothing."
                        : "Misses " + (missed == 0 ? "none" : missed) + " of the " + (missed + Row.sum(own, "matched"))
                                + " consensus outlines, and "
                                + (extra == 0
                                        ? "adds nothing."
                                        : "adds " + Words.count(extra, "outline") + " that no object has"
                                                + extras(expert) + "."));
        Map<String, List<Row>> confused = new TreeMap<>(Lists.group(
                Lists.filter(of(expert, outlines), this::isConfused),
                row -> "'" + row.text("class") + "' where most say '" + classes.get(row.place()) + "'"));
        if (!confused.isEmpty()) {
            findings.add("Says "
                    + Lists.brief(Lists.map(
                            Lists.sorted(confused.entrySet(), each -> -each.getValue()
                                    .size()),
                            each -> each.getKey() + " ("
                                    + Words.count(each.getValue().size(), "time") + ")"))
                    + ".");
        }
        return findings;
    }

    private boolean isConfused(Row outline) {
        String agreed = classes.getOrDefault(outline.place(), "");
        return !agreed.isEmpty() && !outline.text("class").isEmpty() && !agreed.equalsIgnoreCase(outline.text("class"));
    }

    /** How many of an expert's outlines in no object merge or split the others' objects. */
    private String extras(String expert) {
        List<String> kinds = new ArrayList<>();
        for (String status : Arrays.asList("merges", "splits")) {
            int count = Lists.filter(
                            of(expert, outlines), row -> row.text("status").equals(status))
                    .size();
            if (count > 0) {
                kinds.add(count
                        + (status.equals("merges")
                                ? " joining what most keep apart"
                                : " dividing what most draw as one"));
            }
        }
        return kinds.isEmpty() ? "" : " (" + String.join(", ", kinds) + ")";
    }

    /** Takes the excess of area in percent. */
    private static String width(Interval excess) {
        double share = excess.mean / 100;
        String area = "area " + Html.signedPercent(share)
                + (excess.isKnown()
                        ? " (" + Html.signedPercent(excess.low / 100) + " to " + Html.signedPercent(excess.high / 100)
                                + ")"
                        : "");
        if (Math.abs(share) < NOTABLE || excess.low * excess.high <= 0) {
            return "Draws neither clearly wider nor narrower than the consensus: " + area + ".";
        }
        return "Draws about " + Html.percent(Math.abs(Math.sqrt(1 + share) - 1)) + (share > 0 ? " wider" : " narrower")
                + " than the consensus: " + area + ".";
    }
}
