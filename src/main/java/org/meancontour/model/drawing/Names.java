package org.meancontour.model.drawing;

import java.text.Normalizer;
import java.util.Locale;

/** How the names of experts, objects and files are compared. */
public final class Names {
    private Names() {}

    /** Equal for names that differ only in letter case, or in how their accents are encoded. */
    public static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
