package org.meancontour.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs Java in a process of its own, as a user would, with a virtual display if asked. */
public final class Jvm {
    public static final Path PLUGIN =
            Path.of(System.getProperty("plugin.jar", "")).toAbsolutePath();
    public static final Path COMMAND_LINE =
            Path.of(System.getProperty("cli.jar", "")).toAbsolutePath();

    private Jvm() {}

    /** The jar or folder that a class was loaded from. */
    public static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String classPath(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    /**
     * Starts in a folder, which is also the user's home, with all output going to output.txt there.
     */
    public static Process start(Path folder, boolean display, Object... arguments) throws IOException {
        return start(Path.of(System.getProperty("java.home")), folder, display, arguments);
    }

    private static Process start(Path javaHome, Path folder, boolean display, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (display) {
            boolean available = Files.exists(Path.of("/usr/bin/xvfb-run"))
                    && Files.exists(Path.of(System.getProperty("java.home"), "lib/libawt_xawt.so"));
            Assumptions.assumeTrue(
                    available || System.getenv("CI") != null,
                    "Window tests need xvfb-run, and a JDK that is not headless.");
            Collections.addAll(command, "xvfb-run", "-a", "-s", "-screen 0 1400x1000x24");
        }
        Collections.addAll(
                command,
                javaHome.resolve("bin/java").toString(),
                "-Duser.home=" + folder,
                "-Djava.awt.headless=" + !display);
        // Under the profile coverage, the new process counts too.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-javaagent:") && option.contains("jacoco"))
                .forEach(command::add);
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder.start();
    }

    /** Runs to the end. A process that waits on a dialog is stopped, and fails the test. */
    public static Cli run(Path folder, boolean display, Object... arguments) throws IOException, InterruptedException {
        return finish(start(folder, display, arguments), folder);
    }

    /** The same with a display, on the Java 8 that the variable JAVA8_HOME names. Skips the test if there is none. */
    public static Cli runOnJava8(Path folder, Object... arguments) throws IOException, InterruptedException {
        String home = System.getenv().getOrDefault("JAVA8_HOME", "");
        Assumptions.assumeFalse(home.isEmpty(), "Set JAVA8_HOME to a Java 8 runtime to test the plugin on it.");
        return finish(start(Path.of(home), folder, true, arguments), folder);
    }

    private static Cli finish(Process process, Path folder) throws IOException, InterruptedException {
        boolean ended = process.waitFor(4, TimeUnit.MINUTES);
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        String output = Files.readString(folder.resolve("output.txt"));
        assertTrue(ended, "It did not end: " + output);
        return new Cli(process.exitValue(), output, output);
    }

    /** Makes a clean ImageJ in a folder, with the plugin jar alone, and returns ImageJ's jar. */
    public static Path installImageJ(Path folder) throws IOException {
        Files.copy(
                PLUGIN,
                Files.createDirectories(folder.resolve("plugins")).resolve(PLUGIN.getFileName()),
                StandardCopyOption.REPLACE_EXISTING);
        return Files.copy(home(IJ.class), folder.resolve("ij.jar"), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Makes ImageJ 1.54g in a folder, and lets it give the version that it gives in Fiji 2.16. Returns its jar. */
    public static Path installAsInFiji(Path folder) throws IOException {
        installImageJ(folder);
        Path jar = Files.copy(
                PLUGIN.resolveSibling("older-imagej/ij-1.54g.jar"),
                folder.resolve("fiji-ij.jar"),
                StandardCopyOption.REPLACE_EXISTING);
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            Path type = entries.getPath("ij/IJ.class");
            // A text in a class file is the tag 1, its length in two bytes, and its characters.
            String bytes = Files.readString(type, StandardCharsets.ISO_8859_1);
            Files.writeString(
                    type, bytes.replace("\1\0\5" + "1.54g", "\1\0\14" + "2.16.0/1.54g"), StandardCharsets.ISO_8859_1);
        }
        return jar;
    }
}
