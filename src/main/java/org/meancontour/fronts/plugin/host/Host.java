package org.meancontour.fronts.plugin.host;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.gui.Plot;
import ij.io.SaveDialog;
import ij.macro.Interpreter;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;
import org.meancontour.Progress;
import org.meancontour.files.format.FileNames;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Talks to ImageJ as the situation allows: with a user at the screen, in a macro, or headless. */
public final class Host {
    private static final String TITLE = "Mean Contour";
    private static final int LINE = 70;
    private static final String OLDEST = "1.53c";

    private Host() {}

    public static boolean hasWindows() {
        return !GraphicsEnvironment.isHeadless();
    }

    /** A thread's name does not tell: ImageJ never restores it, and SciJava uses threads again. */
    public static boolean isScripted() {
        for (StackTraceElement caller : Thread.currentThread().getStackTrace()) {
            if (caller.getClassName().startsWith("ij.macro.")
                    || (caller.getClassName().equals("ij.IJ")
                            && caller.getMethodName().equals("run"))) {
                return true;
            }
        }
        return !hasWindows() || !macroOptions().trim().isEmpty();
    }

    /** The current image, if any. A plot in front would lend its own scale to the measurements. */
    public static @Nullable ImagePlus image() {
        ImagePlus image = WindowManager.getCurrentImage();
        if (image != null && image.getProperty(Plot.PROPERTY_KEY) != null) {
            throw new Refusal("The current image is the plot '"
                    + image.getTitle()
                    + "'. Click the image that the ROIs were drawn on.");
        }
        return image;
    }

    public static String macroOptions() {
        String options = Macro.getOptions();
        return options == null ? "" : options;
    }

    /** The windows with this title that are open. */
    public static List<Frame> frames(String title) {
        return Lists.filter(
                Arrays.asList(Frame.getFrames()), frame -> frame.isShowing() && title.equals(frame.getTitle()));
    }

    public static boolean showsLog() {
        return WindowManager.getWindow("Log") != null;
    }

    public static void log(String line) {
        boolean opens = IJ.getInstance() != null && !showsLog();
        // The Log window is narrow, and does not wrap.
        IJ.log(
                IJ.getInstance() == null
                        ? TITLE + ": " + line
                        : wrapped(TITLE + ": " + line).replace("\n", "\n    "));
        if (opens) {
            WindowPlacement.clearOf(WindowManager.getCurrentImage(), WindowManager.getWindow("Log"));
        }
    }

    public static void tell(String message) {
        IJ.showMessage(TITLE, wrapped(message));
    }

    /** Asks the user, and returns the index of the answer; that of the last if they close the question. */
    public static int ask(String question, String... answers) {
        Window parent = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        int answer = onEventThread(() -> JOptionPane.showOptionDialog(
                parent,
                wrapped(question),
                TITLE,
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                answers,
                answers[0]));
        return answer < 0 ? answers.length - 1 : answer;
    }

    /** Asks for a file to write, which may replace one if the user agrees. Takes a name to propose, and the extension without its dot. */
    public static Optional<Path> fileToSave(String title, String proposed, String extension) {
        SaveDialog dialog = new SaveDialog(title, proposed, "." + extension);
        String name = dialog.getFileName();
        if (name == null) {
            return Optional.empty();
        }
        Path file = Paths.get(
                dialog.getDirectory(), FileNames.extension(name).equals(extension) ? name : name + "." + extension);
        // The dialog has asked only about the name that was typed.
        boolean refused = !file.endsWith(name)
                && Files.exists(file)
                && ask(file + " exists. Replace it?", "Replace", "Cancel") != 0;
        return refused ? Optional.empty() : Optional.of(file);
    }

    /** Runs a command, and tells the user if it fails. A macro that called it stops. */
    public static void attempt(boolean scripted, Runnable command) {
        try {
            // Fiji gives its own version first, as in 2.16.0/1.54g.
            if (IJ.getVersion().replaceFirst(".*/", "").compareTo(OLDEST) < 0) {
                throw new Refusal("Mean Contour needs ImageJ " + OLDEST + " or later, and this is " + IJ.getVersion()
                        + ". Choose Help > Update ImageJ.");
            }
            command.run();
        } catch (Refusal | CancellationException e) {
            String message = String.valueOf(e.getMessage());
            Interpreter macro = scripted ? Interpreter.getInstance() : null;

            if (e instanceof CancellationException) {
                IJ.showStatus(message);
            } else if (IJ.getInstance() == null || (macro != null && Interpreter.isBatchMode())) {
                log(message);
            } else {
                tell(scripted ? message : withLabels(message));
            }
            if (macro != null) {
                // This ends the macro at once, where its other ways show a dialog or wait two
                // seconds.
                macro.setIgnoreErrors(true);
                macro.abort(message);
            } else if (scripted) {
                // ImageJ swallows the exception, and stops a script only if this was called.
                Macro.abort();
                throw new RuntimeException(Macro.MACRO_CANCELED, e);
            }
        }
    }

    /** A message in the words of the dialogs, in place of the names of options. */
    public static String withLabels(String message) {
        String text = message;
        for (Option option :
                Lists.flatMap(Arrays.asList(Job.values()), job -> Settings.options(job, Option.Scope.WINDOWS))) {
            String before =
                    option.name.contains("_") ? "(?<=^| )" : "(?:(?<=option |value for )|^(?=\\w+ (?:must|can) ))";
            text = text.replaceAll(
                    before + option.name + "(?=[ ,]|\\.(?: |$))", Matcher.quoteReplacement("\"" + option.label + "\""));
        }
        return text;
    }

    private static String wrapped(String message) {
        return message.replaceAll("(.{1," + LINE + "})(?: +|$)", "$1\n")
                .replaceAll("\n+", "\n")
                .trim();
    }

    /** Shows progress in ImageJ's bar, and cancels on Esc. */
    public static Progress progress() {
        IJ.resetEscape();
        return new Progress() {
            @Override
            public void report(int done, int total) {
                if (IJ.getInstance() != null) {
                    IJ.showProgress(done, total);
                }
            }

            @Override
            public boolean cancelled() {
                return IJ.escapePressed();
            }
        };
    }

    /**
     * Runs on the event thread and waits, since ImageJ paints its lists and overlays from there.
     */
    public static <T> T onEventThread(Supplier<T> work) {
        if (!hasWindows() || EventQueue.isDispatchThread()) {
            return work.get();
        }
        return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
    }

    public static void runOnEventThread(Runnable work) {
        onEventThread(() -> {
            work.run();
            return true;
        });
    }
}
