package org.meancontour.jobs.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.work.Lists;

/** One row of a table. */
public final class Row {
    private final Table table;
    private final List<String> cells;
    private final Sizes sizes;

    private Row(Table table, List<String> cells, Sizes sizes) {
        this.table = table;
        this.cells = cells;
        this.sizes = sizes;
    }

    public static List<Row> of(Table table, Sizes sizes) {
        return Lists.map(table.rows, cells -> new Row(table, cells, sizes));
    }

    /** "" if the table has no such column. */
    public String text(String column) {
        return table.columns.contains(column) ? cells.get(table.columns.indexOf(column)) : "";
    }

    /** NaN if the cell is empty. */
    public double number(String column) {
        return Table.number(text(column));
    }

    /** A length, area or volume with its unit; a dash if the cell is empty. */
    public String size(String column) {
        return text(column).isEmpty() ? "\u2013" : sizes.text(column, number(column));
    }

    /** The number of its object, or 0. */
    public int object() {
        return (int) number("object");
    }

    public Plane plane() {
        return new Plane((int) number("channel"), (int) number("slice"), (int) number("frame"));
    }

    /** Its object's name, with the plane. */
    public String name() {
        return text("name") + plane().suffix();
    }

    /** What tells its object on its plane from all others of the study. */
    public List<String> place() {
        return Arrays.asList(text("image"), text("object"), plane().toString());
    }

    /** The rows by their texts in a column. */
    public static Map<String, List<Row>> by(String column, List<Row> rows) {
        return Lists.group(rows, row -> row.text(column));
    }

    /** The rows of each object, whatever their planes. */
    public static Collection<List<Row>> byObject(List<Row> rows) {
        return Lists.group(rows, row -> row.place().subList(0, 2)).values();
    }

    /** The mean of a column, with each row weighted by another column. */
    public static double mean(List<Row> rows, String column, String weight) {
        List<Row> known = Lists.filter(rows, row -> row.number(weight) > 0);
        return Lists.sum(known, row -> row.number(column) * row.number(weight)) / sum(known, weight);
    }

    public static long sum(List<Row> rows, String column) {
        return (long) Lists.sum(rows, row -> row.number(column));
    }
}
