package org.meancontour.fronts.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.meancontour.Progress;

/** A progress bar on a terminal. Ctrl-C cancels the run, and waits while it removes its files. */
final class ConsoleProgress implements Progress {
    private static final int WIDTH = 30;

    /** Java 22 to 24 also have a console when output is redirected, where the bar does no harm. */
    @SuppressWarnings("SystemConsoleNull")
    private final boolean terminal = System.console() != null;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean cancelled;
    private int shown;

    ConsoleProgress() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::cancelAndWait));
    }

    private void cancelAndWait() {
        cancelled = true;
        try {
            if (!finished.await(10, TimeUnit.SECONDS)) {
                System.err.println("Stopped. Hidden .part files may be left beside the outputs.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void finish() {
        finished.countDown();
    }

    @Override
    public synchronized void report(int done, int total) {
        int filled = (int) ((long) WIDTH * done / total);
        if (terminal && filled != shown && total > 1) {
            shown = filled;
            String bar = "[" + repeat('#', filled) + repeat(' ', WIDTH - filled) + "]";
            System.err.print((done < total ? bar : repeat(' ', bar.length())) + "\r");
        }
    }

    private static String repeat(char character, int count) {
        return new String(new char[count]).replace('\0', character);
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }
}
