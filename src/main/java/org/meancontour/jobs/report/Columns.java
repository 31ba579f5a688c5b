package org.meancontour.jobs.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.meancontour.model.geometry.Plane;

/**
 * The columns of a table: each one's name, and how it is read from a row's item. The image's name
 * comes first. Columns are public: add new ones, and never rename one.
 */
final class Columns<T> {
    private static final MathContext DIGITS = new MathContext(8);

    private final List<String> names = new ArrayList<>(Collections.singleton("image"));
    private final List<Function<T, String>> cells = new ArrayList<>();
    private final BitSet numeric = new BitSet();

    Columns<T> text(String name, Function<T, String> cell) {
        names.add(name);
        cells.add(cell);
        return this;
    }

    /** A number that is not finite leaves its cell empty. */
    Columns<T> number(String name, ToDoubleFunction<T> value) {
        numeric.set(names.size());
        return text(name, item -> format(value.applyAsDouble(item)));
    }

    private static String format(double number) {
        if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            return Long.toString((long) number);
        }
        return Double.isFinite(number)
                ? new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString()
                : "";
    }

    Columns<T> plane(Function<T, Plane> plane) {
        return number("channel", item -> plane.apply(item).c)
                .number("slice", item -> plane.apply(item).z)
                .number("frame", item -> plane.apply(item).t);
    }

    Table table(String image, Collection<T> items) {
        List<List<String>> rows = new ArrayList<>();
        for (T item : items) {
            List<String> row = new ArrayList<>(Collections.singleton(image));
            cells.forEach(cell -> row.add(cell.apply(item)));
            rows.add(Collections.unmodifiableList(row));
        }
        return new Table(names, numeric, rows);
    }
}
