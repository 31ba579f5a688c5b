package org.meancontour.io;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.meancontour.geometry.Plane;
import org.meancontour.work.Lists;

/** Rows of text and numbers under named columns. It reads the same in every locale. */
public final class Table {
    private static final MathContext DIGITS = new MathContext(8);

    public final List<String> columns;
    private final List<Row> rows = new ArrayList<>();

    /** One row, filled from left to right. */
    public static final class Row {
        private final List<String> texts = new ArrayList<>();
        private final BitSet numeric = new BitSet();

        public Row text(String text) {
            texts.add(text);
            return this;
        }

        /** A number that is not finite leaves its cell empty. */
        public Row number(double number) {
            numeric.set(texts.size());
            return text(
                    Double.isFinite(number)
                            ? new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString()
                            : "");
        }

        private double value(int column) {
            return texts.get(column).isEmpty() ? Double.NaN : Double.parseDouble(texts.get(column));
        }

        public Row plane(Plane plane) {
            return number(plane.c).number(plane.z).number(plane.t);
        }
    }

    /** Takes the names of the columns, separated by spaces. */
    public Table(String columns) {
        this.columns = Collections.unmodifiableList(Arrays.asList(columns.split(" ", -1)));
    }

    public Row addRow() {
        Row row = new Row();
        rows.add(row);
        return row;
    }

    public void append(Table other) {
        rows.addAll(other.rows);
    }

    public List<String> column(String name) {
        int index = columns.indexOf(name);
        return Lists.map(rows, row -> row.texts.get(index));
    }

    /** The same rows by rising Dice, if there is such a column; those without a value come last. */
    public Table worstFirst() {
        Table sorted = new Table(String.join(" ", columns));
        sorted.append(this);
        int dice = columns.indexOf("dice");
        if (dice >= 0) {
            sorted.rows.sort(Comparator.comparingDouble(row -> row.value(dice)));
        }
        return sorted;
    }

    public ResultsTable toResultsTable() {
        ResultsTable table = new ResultsTable();
        for (Row row : rows) {
            table.incrementCounter();
            for (int i = 0; i < columns.size(); i++) {
                String text = row.texts.get(i);
                if (row.numeric.get(i)) {
                    table.addValue(columns.get(i), row.value(i));
                } else {
                    table.addValue(columns.get(i), text);
                }
            }
        }
        return table;
    }

    /**
     * Writes RFC 4180 in UTF-8. Excel needs a byte-order mark to read accents, so those get one.
     */
    public void writeCsv(OutputStream out) throws IOException {
        boolean ascii =
                rows.stream()
                        .flatMap(row -> row.texts.stream())
                        .allMatch(text -> text.chars().allMatch(c -> c < 128));
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        writer.write((ascii ? "" : "\uFEFF") + String.join(",", columns) + "\r\n");
        for (Row row : rows) {
            writer.write(
                    String.join(
                                    ",",
                                    Lists.map(
                                            Lists.indices(columns.size()),
                                            i ->
                                                    row.numeric.get(i)
                                                            ? row.texts.get(i)
                                                            : quoted(row.texts.get(i))))
                            + "\r\n");
        }
        writer.flush();
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String quoted(String text) {
        String inert =
                !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        return inert.chars().anyMatch(c -> ",;\"\r\n\t".indexOf(c) >= 0)
                ? '"' + inert.replace("\"", "\"\"") + '"'
                : inert;
    }
}
