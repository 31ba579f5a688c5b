package org.meancontour.files.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.meancontour.jobs.report.Row;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** How well the experts agree: with each other, image by image, pair by pair, and on volumes. */
final class AgreementSection {
    /** More experts than this would not fit a matrix on a page. */
    private static final int MOST_IN_MATRIX = 12;

    /** The opacity of the matrix's darkest cell. */
    private static final double DARKEST = 0.55;

    private final Study study;
    private final Html page;
    private final List<Row> pairs;
    private final List<String> experts;

    AgreementSection(Study study, Html page) {
        this.study = study;
        this.page = page;
        pairs = Lists.filter(study.rows(TableKind.PAIRS), row -> row.number("objects") > 0);
        experts = study.experts();
    }

    void write(Cases cases) {
        headline();
        ExpertSection people = new ExpertSection(study, page, experts);
        people.overview();
        images();
        page.element("h2", "The objects on which they differ most");
        if (cases.worst().isEmpty()) {
            page.paragraph("The consensus has no objects.");
        } else {
            Picture.legend(
                    page, experts, Lists.filter(experts, Lists.flatMap(cases.worst(), Picture::experts)::contains));
            page.raw("<div class=gallery>");
            cases.worst().forEach(picture -> picture.write(page, experts, ""));
            page.raw("</div>\n");
        }
        matrix();
        classes();
        volumes();
        people.details(cases);
    }

    private void headline() {
        List<Row> outlines = study.rows(TableKind.OUTLINES);
        List<Row> objects = study.rows(TableKind.OBJECTS);
        long unmatched = Lists.filter(outlines, row -> row.number("object") < 0).size();
        page.raw("<section class=headline>");
        if (pairs.isEmpty()) {
            String reason = experts.isEmpty()
                    ? "it is not known who drew what. Give a file for each expert."
                    : "no object has the outlines of two experts.";
            page.element("p class=lead", "Agreement between experts cannot be given, as " + reason);
        } else {
            Interval between = study.betweenExperts();
            page.element(
                    "p class=lead",
                    "Two experts who outline the same object overlap with a Dice of " + Html.score(between.mean)
                            + (between.isKnown() ? " (95\u00A0% confidence interval " + between.scores() + ")." : "."));
            String few = "With " + Words.count(between.images, "image")
                    + " there are too few for a confidence interval, which needs " + Interval.FEWEST_IMAGES + ". ";
            String filled = study.settings.fills() ? "It is taken slice by slice, filled slices among them." : "";
            page.paragraph(
                    "This is the agreement between experts, and the figure to report. Dice is 1 for identical outlines, and 0 for outlines that share nothing. "
                            + (between.isKnown() ? "" : few) + filled);
        }
        page.paragraph(Words.count(Row.byObject(objects).size(), "object") + " had enough outlines for a consensus. "
                + (unmatched == 0
                        ? "Every outline belongs to one."
                        : unmatched + " of the " + outlines.size() + " outlines ("
                                + Html.percent(unmatched / (double) outlines.size())
                                + ") belong to none, and do not count in the Dice. Report that too."));
        study.decided().ifPresent(page::paragraph);
        if (!objects.isEmpty()) {
            page.aside("Agreement with the consensus is " + Html.score(Row.mean(objects, "dice", "outlines"))
                    + ". That flatters the experts, since each helped to make the consensus.");
        }
        page.raw("</section>\n");
    }

    private void images() {
        Map<String, List<Row>> ownPairs = Row.by("image", pairs);
        Map<String, List<Row>> outlines = Row.by("image", study.rows(TableKind.OUTLINES));
        if (outlines.size() < 2) {
            return;
        }
        ToDoubleFunction<String> dice =
                image -> Row.mean(ownPairs.getOrDefault(image, Collections.emptyList()), "dice", "objects");
        List<List<String>> rows = new ArrayList<>();
        for (String image :
                Lists.sorted(outlines.keySet(), each -> ownPairs.containsKey(each) ? dice.applyAsDouble(each) : 0)) {
            List<Row> own = outlines.getOrDefault(image, Collections.emptyList());
            long loose = Lists.filter(own, row -> row.object() < 0).size();
            rows.add(Html.texts(
                    image, Html.score(dice.applyAsDouble(image)), own.size(), loose, Row.sum(own, "outlier")));
        }
        page.element("h2", "The images to look at first")
                .table("Image|Dice between experts|Outlines|In no object|Outliers", 1, rows);
    }

    private void matrix() {
        Map<List<String>, Double> dice = new LinkedHashMap<>();
        Lists.group(pairs, row -> pair(row.text("expert_a"), row.text("expert_b")))
                .forEach((pair, rows) -> dice.put(pair, Row.mean(rows, "dice", "objects")));
        if (dice.isEmpty()) {
            return;
        }
        page.element("h2", "Pairs of experts");
        if (experts.size() > MOST_IN_MATRIX) {
            List<Map.Entry<List<String>, Double>> worstFirst = Lists.sorted(dice.entrySet(), Map.Entry::getValue);
            page.table(
                    "Expert|Expert|Dice",
                    2,
                    Lists.map(
                            worstFirst,
                            pair -> Html.texts(
                                    pair.getKey().get(0), pair.getKey().get(1), Html.score(pair.getValue()))));
            return;
        }
        double highest = Collections.max(dice.values());
        double range = Math.max(0.05, highest - Collections.min(dice.values()));
        page.aside("The mean Dice on the objects that both outlined. Darker cells agree less.")
                .raw("<div class=wide><table class=matrix><tr><td></td>");
        experts.forEach(expert -> page.element("th", expert));
        for (String first : experts) {
            page.raw("</tr><tr>").element("th class=t", first);
            for (String second : experts) {
                double value = dice.getOrDefault(pair(first, second), Double.NaN);
                String shade =
                        " style='background:rgba(0,114,178," + Html.score(DARKEST * (highest - value) / range) + ")'";
                page.element(Double.isNaN(value) ? "td" : "td" + shade, Html.score(value));
            }
        }
        page.raw("</tr></table></div>\n");
    }

    private static List<String> pair(String one, String other) {
        return one.compareTo(other) < 0 ? Arrays.asList(one, other) : Arrays.asList(other, one);
    }

    private void classes() {
        Map<String, List<Row>> classes = new TreeMap<>(Row.by("class", study.rows(TableKind.CLASSES)));
        if (classes.size() > 1) {
            List<List<String>> rows = new ArrayList<>();
            for (List<Row> own : classes.values()) {
                String agreeing = Html.percent(Row.mean(own, "class_agreement", "objects"));
                String dice = Html.score(Row.mean(own, "dice", "objects"));
                rows.add(Html.texts(own.get(0).text("class"), Row.sum(own, "objects"), agreeing, dice));
            }
            page.element("h2", "Classes")
                    .table("Class|Objects|Experts who gave this class|Dice with the consensus", 1, rows);
        }
    }

    private void volumes() {
        List<Row> bias = study.rows(TableKind.BIAS);
        if (bias.isEmpty()) {
            return;
        }
        Row any = bias.get(0);
        String none = "Too few objects were drawn by all experts for an intraclass correlation of their volumes.";
        String icc = "The experts' volumes agree with an intraclass correlation, ICC(2,1), of "
                + Html.score(any.number("icc")) + " on the " + any.text("icc_objects")
                + " objects that all of them drew.";
        page.element("h2", "Volumes").paragraph(Double.isNaN(any.number("icc")) ? none : icc);
        page.table("Expert|Objects|Volume against the consensus", 1, Lists.map(bias, AgreementSection::bias));
        List<Row> solids = Lists.sorted(study.rows(TableKind.SOLIDS), row -> row.number("dice"));
        page.table(
                "Image|Object|Consensus|Smallest|Largest|3D Dice with the consensus",
                2,
                Html.cells(solids, "image name volume min_volume max_volume dice"));
    }

    private static List<String> bias(Row row) {
        return Arrays.asList(
                row.text("expert"), row.text("objects"), Html.signedPercent(row.number("volume_bias_percent") / 100));
    }
}
