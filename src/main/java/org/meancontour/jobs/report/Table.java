package org.meancontour.jobs.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.meancontour.model.work.Lists;

/** Rows of text and numbers under named columns. It reads the same in every locale. */
public final class Table {
    public final List<String> columns;
    public final List<List<String>> rows;
    private final BitSet numeric;

    Table(List<String> columns, BitSet numeric, List<List<String>> rows) {
        this.columns = Lists.frozen(columns);
        this.numeric = numeric;
        this.rows = Lists.frozen(rows);
    }

    /** The same with the rows of other tables of its kind below. */
    public Table followedBy(List<Table> others) {
        return new Table(columns, numeric, Lists.join(rows, Lists.flatMap(others, other -> other.rows)));
    }

    /** The same under the name of another image. */
    public Table of(String image) {
        return new Table(
                columns,
                numeric,
                Lists.map(rows, row -> Lists.join(Collections.singleton(image), row.subList(1, row.size()))));
    }

    public boolean isNumeric(int column) {
        return numeric.get(column);
    }

    /** The number in a cell; NaN if it is empty. */
    public static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    public List<String> column(String name) {
        int index = columns.indexOf(name);
        return Lists.map(rows, row -> row.get(index));
    }

    /** The same rows by rising Dice, if there is such a column; those without a value come last. */
    public Table worstFirst() {
        int dice = columns.indexOf("dice");
        List<List<String>> sorted = new ArrayList<>(rows);
        sorted.sort(Comparator.comparingDouble(row -> dice < 0 ? 0 : number(row.get(dice))));
        return new Table(columns, numeric, sorted);
    }
}
