package org.meancontour.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meancontour.Progress;
import org.meancontour.fronts.cli.Main;

/** A run of the command line within the test's JVM. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... arguments) {
        return run(Progress.NONE, arguments);
    }

    public static Cli run(Progress progress, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                progress);
        return new Cli(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public Cli succeeds() {
        assertEquals(0, status, err);
        return this;
    }

    /** Checks the exit status, and that the message holds each phrase and no stack trace. */
    public void fails(int expected, String... phrases) {
        assertEquals(expected, status, err);
        assertFalse(err.contains("Exception") || err.contains("\tat ") || err.contains("Internal error"), err);
        Stream.of(phrases).forEach(phrase -> Shapes.assertContains(phrase, err));
    }

    /** The rows of a CSV file that has no quoted cells. */
    public static List<Map<String, String>> rows(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<String> columns = List.of(lines.get(0).split(","));
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> columns.stream()
                        .collect(Collectors.toMap(column -> column, column -> cells[columns.indexOf(column)])))
                .toList();
    }
}
