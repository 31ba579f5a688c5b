package org.meancontour.jobs.options;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.meancontour.model.work.Lists;

/** What the fronts know of an option: its name, its texts, and which values it takes. */
public final class Option {
    /** What kind of value it takes. */
    public enum Kind {
        FLAG,
        CHOICE,
        NUMBER,
        TEXT,
        FILE
    }

    /**
     * The fronts that have it. Each scope's fronts also have the options of the scopes before it.
     */
    public enum Scope {
        /** It steers the computation, so the Java API has it too. */
        RESULT,
        /** It says how label images are read or made, which the Java API does too. */
        LABELS,
        /** It is about files and pictures, as on the command line. */
        FILES,
        /** It is for macros. */
        MACRO,
        /** It is about ImageJ's windows and ROI Manager, and has no meaning for a run on files. */
        WINDOWS
    }

    /** As in a macro. The command line writes a hyphen for each underscore. */
    public final String name;

    /** As in a dialog. */
    public final String label;

    public final String help;
    public final Kind kind;
    public final Scope scope;
    public final String defaultValue;

    /** Empty unless it is a choice. */
    public final List<String> choices;

    private final UnaryOperator<String> check;

    Option(
            String name,
            String label,
            String help,
            Kind kind,
            Scope scope,
            String defaultValue,
            List<String> choices,
            UnaryOperator<String> check) {
        this.name = name;
        this.label = label;
        this.help = help;
        this.kind = kind;
        this.scope = scope;
        this.defaultValue = defaultValue;
        this.choices = Lists.frozen(choices);
        this.check = check;
    }

    /** An option that takes a path. */
    public static Option file(String name, String label, String help, Scope scope) {
        return new Option(name, label, help, Kind.FILE, scope, "", Collections.emptyList(), value -> path(name, value)
                .toString());
    }

    /** An option that takes one of some words, or nothing. */
    public static Option word(String name, String help, Scope scope, List<String> valid) {
        return new Option(name, name, help, Kind.TEXT, scope, "", Collections.emptyList(), value -> {
            if (!value.isEmpty() && !valid.contains(value)) {
                throw badValue(name, value, String.join(", ", valid));
            }
            return value;
        });
    }

    /** Finds an option, or throws a {@link WrongCall} that lists the valid ones. */
    public static Option named(String name, List<Option> options) {
        return options.stream()
                .filter(option -> option.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new WrongCall("Unknown option '" + name + "'. Valid: "
                        + String.join(", ", Lists.distinct(options, option -> option.name)) + "."));
    }

    static Path path(String name, String value) {
        try {
            return Paths.get(value);
        } catch (InvalidPathException e) {
            throw badValue(name, value, "a path that this system can name");
        }
    }

    static WrongCall badValue(String name, String value, String valid) {
        return new WrongCall("'" + value + "' is no value for " + name + ". Valid: " + valid + ".");
    }

    /**
     * Returns the value in its plain spelling, or throws a {@link WrongCall} that lists the valid
     * ones.
     */
    public String checked(String value) {
        return check.apply(value);
    }

    /** This option, with a sentence added to its help. */
    public Option explained(String sentence) {
        return new Option(name, label, help + " " + sentence, kind, scope, defaultValue, choices, check);
    }
}
