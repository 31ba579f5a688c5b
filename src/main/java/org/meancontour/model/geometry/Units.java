package org.meancontour.model.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Units of length, as ImageJ and its users spell them. */
public final class Units {
    private static final Map<String, Double> NANOMETRES = new HashMap<>();

    static {
        define(0.1, "\u00C5", "angstrom");
        define(1, "nm", "nanometer", "nanometre");
        define(1e3, "um", "\u00B5m", "\u03BCm", "micron", "micrometer", "micrometre");
        define(1e6, "mm", "millimeter", "millimetre");
        define(1e7, "cm", "centimeter", "centimetre");
        define(2.54e7, "inch");
        define(1e9, "m", "meter", "metre");
    }

    private Units() {}

    private static void define(double nanometres, String... names) {
        Arrays.stream(names).forEach(name -> NANOMETRES.put(name, nanometres));
    }

    /** Returns how many of the second unit make one of the first, or NaN if that is not known. */
    public static double ratio(String from, String to) {
        return from.equals(to) ? 1 : nanometres(from) / nanometres(to);
    }

    /** A unit that is spelt out may have capitals, and be a plural. */
    private static double nanometres(String unit) {
        String plain = unit.length() > 3 ? unit.toLowerCase(Locale.ROOT).replaceFirst("((?<=ch)e)?s$", "") : unit;
        return NANOMETRES.getOrDefault(plain, Double.NaN);
    }
}
