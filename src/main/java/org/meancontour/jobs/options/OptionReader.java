package org.meancontour.jobs.options;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/**
 * Declares the options of one group of settings, and reads each one's value from the given texts.
 */
final class OptionReader {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final Map<String, String> given;
    private final List<Option> declared;
    private final Job job;
    private final Option.Scope scope;
    private final boolean applies;

    OptionReader(Job job, Map<String, String> given, List<Option> declared) {
        this(job, given, declared, Option.Scope.RESULT, true);
    }

    private OptionReader(
            Job job, Map<String, String> given, List<Option> declared, Option.Scope scope, boolean applies) {
        this.job = job;
        this.given = given;
        this.declared = declared;
        this.scope = scope;
        this.applies = applies;
    }

    OptionReader in(Option.Scope other) {
        return new OptionReader(job, given, declared, other, applies);
    }

    /** For options that the other job does not have; there they keep their defaults. */
    OptionReader only(Job owner) {
        return new OptionReader(job, given, declared, scope, job == owner);
    }

    private String read(Option option) {
        if (applies) {
            declared.add(option);
        }
        return given.getOrDefault(option.name, option.defaultValue);
    }

    private String read(
            String name, String label, String help, Option.Kind kind, String standard, UnaryOperator<String> check) {
        return read(new Option(name, label, help, kind, scope, standard, Collections.emptyList(), check));
    }

    String file(String name, String label, String help) {
        return read(Option.file(name, label, help, scope));
    }

    /** Takes a function that reads the text, or throws a {@link WrongCall}. */
    <T> T parsed(String name, String label, String help, Option.Kind kind, Function<String, T> parse) {
        return parse.apply(read(name, label, help, kind, "", value -> {
            Objects.requireNonNull(parse.apply(value));
            return value;
        }));
    }

    String text(String name, String label, String help) {
        return parsed(name, label, help, Option.Kind.TEXT, text -> text);
    }

    boolean flag(String name, String label, String help) {
        return Boolean.parseBoolean(read(name, label, help, Option.Kind.FLAG, "false", value -> truth(name, value)));
    }

    private static String truth(String name, String value) {
        int index = Arrays.asList("false", "true", "0", "1").indexOf(value.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw Option.badValue(name, value, "true, false");
        }
        return String.valueOf(index % 2 == 1);
    }

    /** The first constant is the default. */
    <E extends Enum<E>> E choice(String name, String label, String help, E[] constants) {
        List<String> words = Lists.map(Arrays.asList(constants), Words::of);
        UnaryOperator<String> check = value -> {
            if (!words.contains(value.toLowerCase(Locale.ROOT))) {
                throw Option.badValue(name, value, String.join(", ", words));
            }
            return value.toLowerCase(Locale.ROOT);
        };
        return constants[
                words.indexOf(
                        read(new Option(name, label, help, Option.Kind.CHOICE, scope, words.get(0), words, check)))];
    }

    double number(String name, String label, String help, int standard, DoublePredicate allowed, String valid) {
        UnaryOperator<String> check = value -> {
            if (!allowed.test(number(value))) {
                throw Option.badValue(name, value, valid);
            }
            return BigDecimal.valueOf(number(value)).stripTrailingZeros().toPlainString();
        };
        return number(read(name, label, help, Option.Kind.NUMBER, String.valueOf(standard), check));
    }

    /** A whole number whose default is 0. */
    int count(String name, String label, String help, int most) {
        DoublePredicate whole = n -> n >= 0 && n <= most && n == Math.rint(n);
        return (int) number(name, label, help, 0, whole, "a whole number from 0 to " + most);
    }

    /** Returns NaN for anything but a plain number with a decimal point. */
    static double number(String text) {
        return NUMBER.matcher(text.trim()).matches() ? Double.parseDouble(text) : Double.NaN;
    }
}
