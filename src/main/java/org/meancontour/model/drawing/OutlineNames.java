package org.meancontour.model.drawing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of an outline says. Names are parsed here alone, as outlines are read. */
public final class OutlineNames {
    /** Names that ImageJ or Mean Contour made up, which say nothing of the object. */
    private static final Pattern AUTOMATIC =
            Pattern.compile("|\\d{4,7}-\\d{4,7}(-\\d+){0,2}|(object|consensus|blob|group) \\d+");

    /** What Mean Contour appends to an object's name. */
    private static final Pattern SUFFIX = Pattern.compile("(?<=.)( group \\d+)? @[zt]\\d+(-\\d+)?$");

    /** A number before or after a name. Capitals keep theirs, as in CD8. */
    private static final Pattern NUMBER =
            Pattern.compile("^\\d+[\\s_.-]*|(?:(?:[\\s_.#-]+(?:[zts]|slice\\s?)?|(?<=\\p{Ll}))\\d+)+$");

    /** The names that Mean Contour gives the outlines of a label image or mask, perhaps after an expert's. */
    private static final Pattern TRACED =
            Pattern.compile("(?:[^:]+: )?(?:label (-?\\d{1,18})|blob \\d+)(?: @[zt]\\d+)?");

    private static final Pattern NUMBERED = Pattern.compile("(\\w+) (\\d{1,9})(?: @[zt]\\d+.*)?");

    private static final String SEPARATORS = ": _.-";

    private OutlineNames() {}

    /** The name of an object's filled outline at a slice, or at a frame. */
    public static String filled(String object, int position, Mark mark) {
        return object + (mark == Mark.FRAME ? " @t" : " @z") + position;
    }

    /** The part of a name that tells its object, or "" if there is none. */
    public static String given(String name) {
        String plain = (name.contains("@") ? SUFFIX.matcher(name).replaceFirst("") : name).trim();
        return AUTOMATIC.matcher(plain).matches() ? "" : plain;
    }

    /** The same without an expert's name at its start or end. */
    public static String given(String name, String expert) {
        int n = expert.length();
        if (n > 0
                && name.regionMatches(true, 0, expert, 0, n)
                && (name.length() == n || SEPARATORS.indexOf(name.charAt(n)) >= 0)) {
            return given(name.substring(Math.min(name.length(), n + 1)).trim());
        }
        int start = name.length() - n;
        boolean ends = n > 0
                && start > 0
                && name.regionMatches(true, start, expert, 0, n)
                && SEPARATORS.indexOf(name.charAt(start - 1)) >= 0;
        return given(ends ? name.substring(0, start - 1).trim() : name);
    }

    /** The part of a given name that may tell a class: without its number, or "". */
    public static String stem(String given) {
        return NUMBER.matcher(given).replaceAll("").trim();
    }

    public static String consensus(int number) {
        return "consensus " + number;
    }

    /** The number in a name such as "consensus 7" or "object 7 @z3", if it begins with that word; or else 0. */
    public static int number(String word, String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.matches() && numbered.group(1).equals(word) ? Integer.parseInt(numbered.group(2)) : 0;
    }

    static boolean isOfPaint(String name) {
        return TRACED.matcher(name).matches();
    }

    /** The value in a name such as "label 7", or else 0. */
    static long value(String name) {
        Matcher traced = TRACED.matcher(name);
        return traced.matches() && traced.group(1) != null ? Long.parseLong(traced.group(1)) : 0;
    }
}
