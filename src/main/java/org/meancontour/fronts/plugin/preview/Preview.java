package org.meancontour.fronts.plugin.preview;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.meancontour.Progress;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.OverlayStore;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.run.ObjectNumbers;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/**
 * Keeps a job's result drawn on an image while the ROIs change.
 *
 * <p>The ROI Manager tells no one of changes, so it is polled. ROIs are copied on the event thread,
 * one other thread computes, and a newer edit cancels an older computation.
 */
public final class Preview {
    /** The reason for having no preview after {@link #stop}. */
    public static final String STOPPED = "Stopped. The preview starts again with your next edit.";

    private static final int POLL_MILLISECONDS = 150;

    private final ImagePlus image;
    private final RoiStore overlay;
    private final TopLayer top;
    private final PixelWatch pixels;
    private final boolean wasHidden;
    private final ObjectNumbers numbers = new ObjectNumbers();
    private final BiConsumer<Optional<PreviewModel.State>, String> listener;
    private final Timer timer = new Timer(POLL_MILLISECONDS, event -> poll());
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "Mean Contour preview");
        thread.setDaemon(true);
        return thread;
    });

    /** Counts edits. A computation goes on only while it is for the latest. */
    private final AtomicInteger edition = new AtomicInteger();

    private Supplier<List<Roi>> rois = Collections::emptyList;
    private Settings settings = Settings.defaults(Job.AVERAGE);
    private @Nullable PreviewModel model;
    private @Nullable List<RoiSnapshot> seen;
    private List<Roi> drawn = Collections.emptyList();

    /** The listener gets each result, or else none and the reason; none and "" while one is due. */
    public Preview(ImagePlus image, BiConsumer<Optional<PreviewModel.State>, String> listener) {
        this.image = image;
        this.listener = listener;
        overlay = new OverlayStore(image);
        top = new TopLayer(image);
        pixels = new PixelWatch(image);
        wasHidden = image.getHideOverlay();
        timer.setInitialDelay(0);
    }

    public void follow(Settings chosen, Supplier<List<Roi>> source) {
        EventQueue.invokeLater(() -> {
            if (!worker.isShutdown()) {
                rois = source;
                settings = chosen;
                model = null;
                timer.restart();
            }
        });
    }

    /** Gives up the computation that is running. For the event thread. */
    public void stop() {
        edition.incrementAndGet();
        show(Optional.empty(), STOPPED);
    }

    public void pause() {
        EventQueue.invokeLater(this::clear);
    }

    /** Leaves no preview, timer or thread behind. */
    public void close() {
        Host.runOnEventThread(() -> {
            clear();
            if (wasHidden && !worker.isShutdown()) {
                image.setHideOverlay(true);
            }
            worker.shutdown();
        });
    }

    private void clear() {
        timer.stop();
        edition.incrementAndGet();
        show(Optional.empty(), "No preview");
    }

    /** Starts a computation if anything has changed, and says whether it had. */
    public boolean poll() {
        top.refresh();
        boolean repainted = settings.usesImage() && pixels.hasChanged();
        PreviewModel current =
                model != null && !repainted && model.isCurrent() ? model : new PreviewModel(settings, image, numbers);
        List<RoiSnapshot> now = Lists.map(rois.get(), RoiSnapshot::of);
        if (current == model && now.equals(seen)) {
            return false;
        }
        model = current;
        seen = now;
        int mine = edition.incrementAndGet();
        listener.accept(Optional.empty(), "");
        worker.execute(() -> compute(current, now, mine));
        return true;
    }

    private void compute(PreviewModel current, List<RoiSnapshot> snapshots, int mine) {
        try {
            deliver(mine, Optional.of(current.update(snapshots, Progress.until(() -> edition.get() != mine))), "");
        } catch (Refusal | CancellationException e) {
            deliver(mine, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    private void deliver(int mine, Optional<PreviewModel.State> state, String problem) {
        EventQueue.invokeLater(() -> {
            if (edition.get() == mine) {
                show(state, problem);
            }
        });
    }

    private void show(Optional<PreviewModel.State> state, String problem) {
        List<Roi> next =
                state.map(each -> Lists.join(each.preview, each.extras)).orElse(Collections.emptyList());
        if (!drawn.isEmpty() || !next.isEmpty()) {
            drawn = overlay.exchange(drawn, next);
            top.show(drawn);
        }
        listener.accept(state, problem);
    }
}
