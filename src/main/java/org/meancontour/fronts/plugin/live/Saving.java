package org.meancontour.fronts.plugin.live;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Words;

/** Saves the ROI Manager for the user, and keeps a recovery file of whatever is not saved. */
final class Saving {
    private static final int CLOSING_SECONDS = 30;

    private final ExecutorService writer =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "Mean Contour recovery"));
    private ImagePlus image;
    private RecoveryFile recovery;
    private @Nullable Path file;
    private ManagerState saved;
    private ManagerState kept;
    private final AtomicBoolean failed = new AtomicBoolean();

    Saving(ImagePlus image, ManagerState start) {
        this.image = image;
        recovery = RecoveryFile.of(image.getTitle());
        saved = start;
        kept = start;
    }

    boolean isSaved(ManagerState state) {
        return state.isEmpty() || state.isLike(saved);
    }

    /** Unsaved work on the image before stays recoverable, and the next Save asks for a name. */
    void moveTo(ImagePlus other) {
        writer.execute(recovery::release);
        image = other;
        recovery = RecoveryFile.of(other.getTitle());
        file = null;
    }

    /** Brings the recovery file up to date. An emptied ROI Manager may be a slip, so the work before it stays. */
    void keep(ManagerState state) {
        if (!state.isLike(kept) && !state.isEmpty()) {
            kept = state;
            RecoveryFile target = recovery;
            writer.execute(isSaved(state) ? target::delete : () -> write(target, state));
        }
    }

    /** Saves to a file of its own accord, so that there is nothing to recover. An emptied ROI Manager is not saved. */
    void keepIn(Path target, ManagerState state) {
        if (!state.isEmpty()) {
            writer.execute(() -> write(target, state));
        }
    }

    private static void write(Path target, ManagerState state) {
        try {
            state.save(target);
        } catch (Refusal e) {
            EventQueue.invokeLater(() -> Host.tell("Your decisions are not saved. " + e.getMessage()));
        }
    }

    /** Waits for what is being written. */
    void finish() {
        CompletableFuture.runAsync(() -> {}, writer).join();
    }

    private void write(RecoveryFile target, ManagerState state) {
        try {
            target.write(state);
        } catch (Refusal e) {
            if (!failed.getAndSet(true)) {
                Host.log("There is no recovery file, so save often. " + e.getMessage());
            }
        }
    }

    /** Asks whether to bring back work on this image that was never saved, and puts it in place of what a store holds. */
    void offerRecovery(RoiStore store) {
        Optional<RecoveryFile> found = RecoveryFile.abandoned(image.getTitle());
        if (!found.isPresent()) {
            return;
        }
        RecoveryFile old = found.get();
        try {
            List<Roi> rois = old.read();
            String question = String.format(
                    "Work on %s was not saved: %s, of %tF %<tR. Put it in the ROI Manager? Undo takes that back.",
                    image.getTitle(),
                    Words.count(rois.size(), "ROI"),
                    old.path.toFile().lastModified());
            int answer = Host.ask(question, "Recover", "Discard", "Later");
            if (answer == 0) {
                store.exchange(store.all(), rois);
                writer.execute(recovery::delete);
                recovery = old;
            } else if (answer == 1) {
                old.delete();
            }
        } finally {
            old.release();
        }
    }

    /** Asks for a name the first time, or if told to. Says whether the state was saved. */
    boolean save(ManagerState state, boolean newName) {
        if (state.isEmpty()) {
            throw new Refusal("The ROI Manager is empty, so there is nothing to save.");
        }
        Optional<Path> target = file == null || newName
                ? Host.fileToSave("Save ROIs", image.getShortTitle() + "-rois", "zip")
                : Optional.of(file);
        if (target.isPresent()) {
            state.save(target.get());
            file = target.get();
            forget(state);
            IJ.showStatus("Saved " + file);
        }
        return target.isPresent();
    }

    private void forget(ManagerState state) {
        saved = state;
        kept = state;
        writer.execute(recovery::delete);
    }

    /** Asks what is to happen to unsaved work, and says whether the window may close. */
    boolean mayClose(ManagerState state) {
        String question = "The ROIs have changes that are not saved. They stay in the ROI Manager until it closes.";
        int answer = isSaved(state) ? 1 : Host.ask(question, "Save", "Don't save", "Cancel");
        if (answer == 1) {
            forget(state);
        }
        return answer == 1 || (answer == 0 && save(state, false));
    }

    /** Waits for the recovery file, as ImageJ may be about to quit. */
    void close() {
        if (!writer.isShutdown()) {
            writer.execute(recovery::release);
            writer.shutdown();
        }
        try {
            writer.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
