package org.meancontour.model.drawing;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** How the names of experts, objects and files are compared. */
public final class Names {
    private static final Pattern SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");

    /** The soft hyphen, the space of no width, the marks of direction, the word joiner and the byte-order mark. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFEFF]");

    private Names() {}

    /** A name as it looks: any kind of space is a plain one, and what is invisible is gone. Pasted text brings both. */
    public static String plain(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 128) {
                return SPACE.matcher(INVISIBLE.matcher(name).replaceAll("")).replaceAll(" ");
            }
        }
        return name;
    }

    /** Equal for names that differ only in letter case, in their kind of space, or in how their accents are encoded. */
    public static String folded(String name) {
        return Normalizer.normalize(plain(name), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
