package org.meancontour.job;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.meancontour.work.Lists;

/** One option: its name, its help, and how its text becomes a setting and back. */
public final class Option {
    /** What kind of value it takes. */
    public enum Kind {
        FLAG,
        CHOICE,
        NUMBER,
        TEXT,
        FILE
    }

    /** As in a macro. The command line writes a hyphen for each underscore. */
    public final String name;

    public final Kind kind;
    public final String help;

    /** Empty unless it is a choice. */
    public final List<String> choices;

    private final Function<Settings, String> getter;
    private final BiConsumer<Settings, String> setter;

    private Option(
            String name,
            Kind kind,
            String help,
            List<String> choices,
            Function<Settings, String> getter,
            BiConsumer<Settings, String> setter) {
        this.name = name;
        this.kind = kind;
        this.help = help;
        this.choices = choices;
        this.getter = getter;
        this.setter = setter;
    }

    public String get(Settings settings) {
        return getter.apply(settings);
    }

    public boolean isDefault(Settings settings) {
        return get(settings).equals(get(new Settings()));
    }

    /** Sets the value, or throws a {@link WrongCall} that says which values are valid. */
    public void set(Settings settings, String value) {
        setter.accept(settings, value);
    }

    static WrongCall badValue(String name, String value, String valid) {
        return new WrongCall("'" + value + "' is no value for " + name + ". Valid: " + valid + ".");
    }

    static Option text(
            String name,
            Kind kind,
            String help,
            Function<Settings, String> getter,
            BiConsumer<Settings, String> setter) {
        return new Option(name, kind, help, Collections.emptyList(), getter, setter);
    }

    static Option file(
            String name,
            String help,
            Function<Settings, String> getter,
            BiConsumer<Settings, String> setter) {
        return text(
                name,
                Kind.FILE,
                help,
                getter,
                (settings, value) -> {
                    try {
                        setter.accept(settings, Paths.get(value).toString());
                    } catch (InvalidPathException e) {
                        throw badValue(name, value, "a path that this system can name");
                    }
                });
    }

    static Option flag(
            String name,
            String help,
            Predicate<Settings> getter,
            BiConsumer<Settings, Boolean> setter) {
        return text(
                name,
                Kind.FLAG,
                help,
                settings -> String.valueOf(getter.test(settings)),
                (settings, value) -> {
                    int index =
                            Arrays.asList("false", "true", "0", "1")
                                    .indexOf(value.toLowerCase(Locale.ROOT));
                    if (index < 0) {
                        throw badValue(name, value, "true, false");
                    }
                    setter.accept(settings, index % 2 == 1);
                });
    }

    static <E extends Enum<E>> Option choice(
            String name,
            E[] values,
            String help,
            Function<Settings, E> getter,
            BiConsumer<Settings, E> setter) {
        List<String> words =
                Lists.map(Arrays.asList(values), value -> value.name().toLowerCase(Locale.ROOT));
        return new Option(
                name,
                Kind.CHOICE,
                help,
                words,
                settings -> getter.apply(settings).name().toLowerCase(Locale.ROOT),
                (settings, value) -> {
                    int index = words.indexOf(value.toLowerCase(Locale.ROOT));
                    if (index < 0) {
                        throw badValue(name, value, String.join(", ", words));
                    }
                    setter.accept(settings, values[index]);
                });
    }

    static Option number(
            String name,
            DoublePredicate allowed,
            String valid,
            String help,
            ToDoubleFunction<Settings> getter,
            BiConsumer<Settings, Double> setter) {
        return text(
                name,
                Kind.NUMBER,
                help,
                settings -> format(getter.applyAsDouble(settings)),
                (settings, value) -> {
                    double number = parse(value);
                    if (!allowed.test(number)) {
                        throw badValue(name, value, valid);
                    }
                    setter.accept(settings, number);
                });
    }

    static Option count(
            String name,
            int most,
            String help,
            ToIntFunction<Settings> getter,
            BiConsumer<Settings, Integer> setter) {
        return number(
                name,
                n -> n >= 0 && n <= most && n == Math.rint(n),
                "a whole number from 0 to " + most,
                help,
                getter::applyAsInt,
                (settings, value) -> setter.accept(settings, value.intValue()));
    }

    /** Returns NaN for anything but a plain number with a decimal point. */
    static double parse(String text) {
        return text.trim().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                ? Double.parseDouble(text)
                : Double.NaN;
    }

    static String format(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
