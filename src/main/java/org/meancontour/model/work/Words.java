package org.meancontour.model.work;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and constants as they stand in messages. */
public final class Words {
    private Words() {}

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Three significant digits, or a whole number. */
    public static String rounded(double value) {
        return Math.abs(value) >= 1000
                ? Long.toString(Math.round(value))
                : new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
