package org.meancontour.model.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Units of length, as ImageJ and its users spell them. */
public final class Units {
    private static final Map<String, Double> NANOMETRES = new HashMap<>();

    static {
        define(0.1, "\u00C5", "angstrom");
        define(1, "nm", "nanometer", "nanometre");
        define(1e3, "um", "\u00B5m", "\u03BCm", "micron", "microns", "micrometer", "micrometre");
        define(1e6, "mm", "millimeter", "millimetre");
        define(1e7, "cm");
        define(2.54e7, "inch", "inches");
        define(1e9, "m", "meter", "metre");
    }

    private Units() {}

    private static void define(double nanometres, String... names) {
        Arrays.stream(names).forEach(name -> NANOMETRES.put(name, nanometres));
    }

    /** Returns how many of the second unit make one of the first, or NaN if that is not known. */
    public static double ratio(String from, String to) {
        return from.equals(to)
                ? 1
                : NANOMETRES.getOrDefault(from, Double.NaN) / NANOMETRES.getOrDefault(to, Double.NaN);
    }
}
