package org.meancontour.files.study;

import java.util.Arrays;
import java.util.List;
import org.meancontour.jobs.report.Sizes;
import org.meancontour.jobs.report.Table;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.work.Lists;

/** One row of a table of one image. */
final class Row {
    private final Table table;
    private final List<String> cells;
    private final Sizes sizes;

    private Row(Table table, List<String> cells, Sizes sizes) {
        this.table = table;
        this.cells = cells;
        this.sizes = sizes;
    }

    static List<Row> of(Table table, Sizes sizes) {
        return Lists.map(table.rows, cells -> new Row(table, cells, sizes));
    }

    String text(String column) {
        return cells.get(table.columns.indexOf(column));
    }

    /** NaN if the cell is empty. */
    double number(String column) {
        return Table.number(text(column));
    }

    /** A length, area or volume with its unit; a dash if the cell is empty. */
    String size(String column) {
        return text(column).isEmpty() ? Html.NOTHING : sizes.text(column, number(column));
    }

    Plane plane() {
        return new Plane((int) number("channel"), (int) number("slice"), (int) number("frame"));
    }

    /** What tells its object on its plane from all others of the study. */
    List<String> place() {
        return Arrays.asList(text("image"), text("object"), plane().toString());
    }

    /** The mean of a column, with each row weighted by another column. */
    static double mean(List<Row> rows, String column, String weight) {
        List<Row> known = Lists.filter(rows, row -> row.number(weight) > 0);
        return Lists.sum(known, row -> row.number(column) * row.number(weight)) / sum(known, weight);
    }

    static long sum(List<Row> rows, String column) {
        return (long) Lists.sum(rows, row -> row.number(column));
    }
}
