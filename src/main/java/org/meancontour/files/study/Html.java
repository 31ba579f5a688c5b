package org.meancontour.files.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.meancontour.jobs.report.Row;
import org.meancontour.model.work.Lists;

/** A page as it is written. Only {@link #raw} takes markup, so whatever comes from a file stays text. */
final class Html {
    /** Stands in a cell that has no value. */
    static final String NOTHING = "\u2013";

    /** A table shows this many rows, and folds up to so many more. */
    private static final int SHOWN = 15;

    private static final int MOST_ROWS = 5000;

    private final StringBuilder page = new StringBuilder();

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** A Dice coefficient, or another figure that runs up to 1. */
    static String score(double value) {
        return Double.isNaN(value) ? NOTHING : String.format(Locale.ROOT, "%.3f", value);
    }

    static String percent(double share) {
        return Double.isFinite(share)
                ? String.format(Locale.ROOT, Math.abs(share) < 0.1 ? "%.1f\u00A0%%" : "%.0f\u00A0%%", 100 * share)
                : NOTHING;
    }

    static String signedPercent(double share) {
        return (share > 0 ? "+" : "") + percent(share).replace('-', '\u2212');
    }

    /** Some columns of rows as a reader sees them. Takes their names, separated by spaces. */
    static List<List<String>> cells(List<Row> rows, String columns) {
        return Lists.map(rows, row -> Lists.map(Arrays.asList(columns.split(" ", -1)), column -> cell(row, column)));
    }

    private static String cell(Row row, String column) {
        if (column.equals("share_in_doubt")) {
            return percent(row.number("doubtful_volume") / row.number("volume"));
        }
        if (column.endsWith("dice")) {
            return score(row.number(column));
        }
        return column.endsWith("volume") ? row.size(column) : column.equals("name") ? row.name() : row.text(column);
    }

    static List<String> texts(Object... cells) {
        return Lists.map(Arrays.asList(cells), String::valueOf);
    }

    Html raw(String markup) {
        page.append(markup);
        return this;
    }

    /** Takes a tag's name, which may be followed by attributes. */
    Html element(String tag, String text) {
        return raw("<" + tag + ">" + escaped(text) + "</" + tag.split(" ", 2)[0] + ">\n");
    }

    Html paragraph(String text) {
        return element("p", text);
    }

    Html aside(String text) {
        return element("p class=aside", text);
    }

    Html list(List<String> items) {
        raw("<ul>");
        items.forEach(item -> element("li", item));
        return raw("</ul>\n");
    }

    /** Takes the headings, separated by bars. The first so many columns hold text, and the others numbers. */
    Html table(String headings, int texts, List<List<String>> rows) {
        List<String> columns = Arrays.asList(headings.split("\\|", -1));
        int shown = rows.size() <= 2 * SHOWN ? rows.size() : SHOWN;
        grid(columns, texts, rows.subList(0, shown));
        if (shown < rows.size()) {
            String next = "The next " + (MOST_ROWS - shown) + " of " + rows.size() + "; the tables have all";
            raw("<details>").element("summary", rows.size() > MOST_ROWS ? next : "The other " + (rows.size() - shown));
            grid(columns, texts, rows.subList(shown, Math.min(MOST_ROWS, rows.size())));
            raw("</details>\n");
        }
        return this;
    }

    private void grid(List<String> columns, int texts, List<List<String>> rows) {
        raw("<div class=wide><table><thead>");
        row("th", columns, texts);
        raw("</thead>");
        rows.forEach(cells -> row("td", cells, texts));
        raw("</table></div>\n");
    }

    private void row(String tag, List<String> cells, int texts) {
        raw("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            element(i < texts ? tag + " class=t" : tag, cells.get(i));
        }
        raw("</tr>");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
