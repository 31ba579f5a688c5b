package org.meancontour.fronts.plugin.live;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.ManagerStore;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.fronts.plugin.preview.Preview;
import org.meancontour.fronts.plugin.preview.PreviewModel;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;

/** The work of the live window on one image: its preview, and the actions that change the ROI Manager, each as one step of the history. */
final class Session {
    final ImagePlus image;
    final RoiStore manager;
    final ObjectEdits edits;
    private final History history;
    private final Preview preview;
    private final BiConsumer<Optional<PreviewModel.State>, String> listener;
    private final Deque<Consumer<PreviewModel.State>> waiting = new ArrayDeque<>();
    private Optional<PreviewModel.State> state = Optional.empty();
    private String problem = "";
    private Settings settings = Settings.defaults(Job.AVERAGE);

    /** The listener hears what a {@link Preview} tells. */
    Session(ImagePlus image, History history, BiConsumer<Optional<PreviewModel.State>, String> listener) {
        this.image = image;
        this.history = history;
        this.listener = listener;
        manager = new ManagerStore(image);
        edits = new ObjectEdits(image);
        preview = new Preview(image, this::update);
    }

    void follow(Settings chosen) {
        settings = chosen;
        update(Optional.empty(), "");
        preview.follow(chosen, manager::all);
    }

    private void update(Optional<PreviewModel.State> latest, String reason) {
        state = latest;
        problem = reason;
        listener.accept(latest, reason);
        if (!reason.isEmpty()) {
            waiting.clear();
        }
        if (latest.isPresent() && !waiting.isEmpty()) {
            EventQueue.invokeLater(() -> Host.attempt(false, this::runWaiting));
        }
    }

    /** Runs an action on a preview that has caught up with all edits: at once, or as soon as it has. */
    void whenReady(Consumer<PreviewModel.State> action) {
        if (problem.equals(Preview.STOPPED)) {
            follow(settings);
        }
        waiting.add(action);
        runWaiting();
    }

    private void runWaiting() {
        while (!waiting.isEmpty() && !preview.poll() && state.isPresent()) {
            Consumer<PreviewModel.State> action = waiting.remove();
            PreviewModel.State ready = state.get();
            change(() -> action.accept(ready));
        }
        if (!problem.isEmpty()) {
            waiting.clear();
        }
    }

    /** Makes one step of all that an action does to the ROI Manager. */
    void change(Runnable action) {
        history.record();
        try {
            action.run();
        } finally {
            history.record();
        }
    }

    void stop() {
        preview.stop();
    }

    void close() {
        preview.close();
    }
}
