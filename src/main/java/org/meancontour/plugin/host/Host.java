package org.meancontour.plugin.host;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.gui.Plot;
import ij.macro.Interpreter;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meancontour.work.Progress;
import org.meancontour.work.Refusal;

/** Talks to ImageJ as the situation allows: with a user at the screen, in a macro, or headless. */
public final class Host {
    private static final String TITLE = "Mean Contour";
    private static final int LINE = 70;

    private Host() {}

    public static boolean hasWindows() {
        return !GraphicsEnvironment.isHeadless();
    }

    /** ImageJ renames the thread on which a macro or script calls {@code run}. */
    public static boolean isScripted() {
        return Thread.currentThread().getName().startsWith("Run$_") || !hasWindows();
    }

    /** The current image, if any. A plot in front would lend its own scale to the measurements. */
    public static @Nullable ImagePlus image() {
        ImagePlus image = WindowManager.getCurrentImage();
        if (image != null && image.getProperty(Plot.PROPERTY_KEY) != null) {
            throw new Refusal(
                    "The current image is the plot '"
                            + image.getTitle()
                            + "'. Click the image that the ROIs were drawn on.");
        }
        return image;
    }

    public static String macroOptions() {
        String options = Macro.getOptions();
        return options == null ? "" : options;
    }

    public static void log(String line) {
        // The Log window is narrow, and does not wrap.
        IJ.log(
                IJ.getInstance() == null
                        ? TITLE + ": " + line
                        : wrapped(TITLE + ": " + line).replace("\n", "\n    "));
    }

    /** Runs a command, and tells the user if it fails. A macro that called it stops. */
    public static void attempt(boolean scripted, Runnable command) {
        try {
            command.run();
        } catch (Refusal | CancellationException e) {
            String message = String.valueOf(e.getMessage());
            Interpreter macro = scripted ? Interpreter.getInstance() : null;

            if (e instanceof CancellationException) {
                IJ.showStatus(message);
            } else if (IJ.getInstance() == null || (macro != null && Interpreter.isBatchMode())) {
                log(message);
            } else {
                IJ.showMessage(TITLE, wrapped(message));
            }
            if (macro != null) {
                // This ends the macro at once, where its other ways show a dialog or wait two
                // seconds.
                macro.setIgnoreErrors(true);
                macro.abort(message);
            } else if (scripted) {
                throw new RuntimeException(Macro.MACRO_CANCELED, e);
            }
        }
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
}
