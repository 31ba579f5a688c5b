package org.meancontour.jobs.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Options as a macro writes them: {@code one_object method=paper out=[my results.zip]}. ImageJ's
 * own parser ignores unknown options, takes {@code max_gap} for {@code gap}, and ends a path at its
 * first bracket.
 */
public final class OptionText {
    private final String text;
    private final List<Option> options;
    private int at;

    private OptionText(String text, List<Option> options) {
        this.text = text;
        this.options = options;
    }

    /** Reads options, or throws a {@link WrongCall} that lists the valid options or values. */
    public static Settings parse(Job job, String text, List<Option> options) {
        return Settings.of(job, values(text, options), options);
    }

    /** The checked values in a text, by the names of their options. */
    public static Map<String, String> values(String text, List<Option> options) {
        Map<String, String> values = new LinkedHashMap<>();
        OptionText parser = new OptionText(text, options);
        while (parser.skipSpace()) {
            parser.readInto(values);
        }
        return values;
    }

    /**
     * Writes the options that differ from their defaults, so that {@link #parse} reads them back.
     */
    public static String format(Settings settings, List<Option> options) {
        StringJoiner text = new StringJoiner(" ");
        for (Option option : settings.changed(options)) {
            text.add(option.kind == Option.Kind.FLAG ? option.name : option.name + "=" + quoted(settings.text(option)));
        }
        return text.toString();
    }

    private static String quoted(String value) {
        if (value.contains("]") && !value.contains("'")) {
            return "'" + value + "'";
        }
        return value.matches("[^\\s\\['][^\\s]*") ? value : "[" + value + "]";
    }

    private boolean skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length();
    }

    private int wordEnd(int from, boolean stopsAtSign) {
        int end = from;
        while (end < text.length()
                && !Character.isWhitespace(text.charAt(end))
                && !(stopsAtSign && text.charAt(end) == '=')) {
            end++;
        }
        return end;
    }

    private void readInto(Map<String, String> values) {
        int end = wordEnd(at, true);
        Option option = Option.named(text.substring(at, end), options);
        at = end;
        if (text.startsWith("=", at)) {
            at++;
            values.put(option.name, option.checked(readValue(option)));
        } else if (option.kind == Option.Kind.FLAG) {
            values.put(option.name, "true");
        } else {
            String example = option.choices.isEmpty() ? "..." : String.join(" or ", option.choices);
            throw new WrongCall(
                    "The option " + option.name + " needs a value, as in " + option.name + "=" + example + ".");
        }
    }

    private String readValue(Option option) {
        int start = at;
        if (!text.startsWith("[", at) && !text.startsWith("'", at)) {
            at = wordEnd(at, false);
            return text.substring(start, at);
        }
        char closer = text.charAt(start) == '[' ? ']' : '\'';
        int depth = 0;
        int fallback = -1;
        for (int i = start + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == closer && wordEnd(i + 1, false) == i + 1) {
                if (depth <= 0) {
                    fallback = i;
                    break;
                }
                // An opening bracket in the value may have no partner.
                fallback = fallback < 0 ? i : fallback;
            }
            depth += closer != ']' ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
        }
        if (fallback < 0) {
            throw new WrongCall("The value of " + option.name + " has no closing " + closer + ".");
        }
        at = fallback + 1;
        return text.substring(start + 1, fallback);
    }
}
