package org.meancontour.fronts.plugin.live;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.HTMLDialog;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.meancontour.fronts.plugin.dialog.ExportDialog;
import org.meancontour.fronts.plugin.dialog.OptionForm;
import org.meancontour.fronts.plugin.host.Controls;
import org.meancontour.fronts.plugin.host.EditKeeper;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.LabelImages;
import org.meancontour.fronts.plugin.host.MacroRecording;
import org.meancontour.fronts.plugin.host.ReportSaving;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.fronts.plugin.host.WindowPlacement;
import org.meancontour.fronts.plugin.preview.Preview;
import org.meancontour.fronts.plugin.preview.PreviewModel;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.Sizes;
import org.meancontour.model.note.Sentences;

/** The window Live Contours: a preview that follows the ROI Manager, and what to do with it. */
@SuppressWarnings("serial")
public final class LiveWindow extends JFrame {
    private static final String TITLE = "Live Contours";
    private static final String HELP =
            "Draw outlines and add them to the ROI Manager (key T). The preview follows as you add, move, reshape or delete them. Keys are tinted, and previews are lines.<br><br>"
                    + "<b>Next slice</b>, or a click on a preview, makes it the selection. Correct it, and press <b>Q</b> to confirm it and go on. The window says which object and slice it belongs to; click another object in the list to change that. "
                    + "<b>Ends here</b> and <b>Absent here</b> add a line to the ROI Manager that keeps the selected object from being filled in.<br><br>"
                    + "<b>Accept</b> puts the preview into the ROI Manager, in place of what was accepted before and not edited. <b>Undo</b> (Ctrl+Z) and <b>Redo</b> (Ctrl+Y) go through all changes of the ROI Manager. <b>Save</b> (Ctrl+S) writes it as a ROI set.";
    private static final int POLL_MILLISECONDS = 200;

    private Session session;
    private @Nullable ImageInput input;
    private ManagerState polled = ManagerState.EMPTY;
    private final History history = new History();
    private final Saving saving;
    private final JLabel title = new JLabel();
    private final ObjectList list = new ObjectList(this::session, this::keepEdit);
    private final Corrections corrections = new Corrections(list, this::session);
    private final Timer timer = new Timer(POLL_MILLISECONDS, event -> poll());
    private final JComboBox<String> mode = new JComboBox<>(new String[] {"Average experts", "Fill slices"});
    private final JCheckBox guided = new JCheckBox("Follow the image", true);
    private final StatusPanel status = new StatusPanel(() -> session().stop());
    private final JButton accept = Controls.button("Accept", this::accept);
    private final JButton undo = Controls.button("Undo", this::undo);
    private final JButton redo = Controls.button("Redo", this::redo);
    private final Map<Job, Settings> settings = new HashMap<>();

    private LiveWindow(ImagePlus image) {
        super(TITLE);

        saving = new Saving(image, history.record());
        session = new Session(image, history, this::update);
    }

    /** Brings the window to the front, and opens it if there is none. */
    public static void show(ImagePlus image) {
        (Host.frames(TITLE).isEmpty() ? open(image) : Host.frames(TITLE).get(0)).toFront();
    }

    public static LiveWindow open(ImagePlus image) {
        LiveWindow window = new LiveWindow(image);
        window.layOut();
        WindowManager.addWindow(window);
        window.setVisible(true);
        EditKeeper.watch();
        window.begin();
        window.timer.start();
        return window;
    }

    private Session session() {
        return session;
    }

    private boolean keepEdit() {
        return corrections.keep();
    }

    /** Starts the work on the session's image. */
    private void begin() {
        ImagePlus image = session.image;
        input = new ImageInput(image, this, corrections.draft, corrections::pick, keys());
        mode.setSelectedIndex(image.getNSlices() * image.getNFrames() > 1 ? 1 : 0);
        EventQueue.invokeLater(
                () -> Host.attempt(false, () -> session.change(() -> saving.offerRecovery(session.manager))));
    }

    private void end() {
        session.close();
        if (input != null) {
            input.close();
        }
    }

    private Map<KeyStroke, Runnable> keys() {
        Map<KeyStroke, Runnable> keys = ImageInput.keysOfHistory(this::undo, this::redo, this::save);
        keys.put(KeyStroke.getKeyStroke(KeyEvent.VK_Q, 0), corrections::confirm);
        return keys;
    }

    private void poll() {
        if (session.image.getWindow() == null) {
            dispose();
            return;
        }
        followImage();
        Roi selection = session.image.getRoi();
        // One drag is one step, however long it takes.
        if (selection == null || selection.getState() == Roi.NORMAL) {
            ManagerState state = history.record();
            if (!state.isLike(polled)) {
                corrections.draft.letGo();
            }
            polled = state;
            saving.keep(state);
            title.setText("Image: " + session.image.getTitle() + (saving.isSaved(state) ? "" : "   \u25CF not saved"));
            corrections.refreshLabel(job() == Job.INTERPOLATE);
        }
        undo.setEnabled(history.canUndo() || corrections.draft.isOffered() || corrections.draft.canTakeBack());
        redo.setEnabled(history.canRedo());
    }

    /** Moves on to the image that the user works on, but not to a plot or labels of ours. */
    private void followImage() {
        ImagePlus current = WindowManager.getCurrentImage();
        if (current != null
                && current != session.image
                && current.getCanvas() != null
                && current.getProperty(Plot.PROPERTY_KEY) == null
                && !current.getTitle().startsWith(LabelImages.RESULT)) {
            keepCorrection();
            end();
            session = new Session(current, history, this::update);
            saving.moveTo(current);
            begin();
        }
    }

    /** A corrected preview is kept without a question. */
    private void keepCorrection() {
        if (corrections.draft.isOffered()) {
            Host.attempt(false, this::keepEdit);
        }
    }

    private Job job() {
        return mode.getSelectedIndex() == 0 ? Job.AVERAGE : Job.INTERPOLATE;
    }

    private Settings settings() {
        Settings chosen = settings.computeIfAbsent(job(), Settings::defaults);
        return job() == Job.AVERAGE ? chosen : chosen.with("use_image", String.valueOf(guided.isSelected()));
    }

    private void layOut() {
        JPanel content = new JPanel(new BorderLayout(0, 8));
        content.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        JButton options = Controls.button("Options...", this::editOptions);
        JButton save = Controls.button("Save", () -> save(false));
        JPanel choices = Controls.row(mode, guided, options, Controls.button("Help", this::help));
        JButton export = Controls.button("Export", this::export);
        JPanel actions =
                Controls.row(accept, undo, redo, save, export, Controls.button(ReportSaving.LABEL, this::saveReport));
        content.add(Controls.column(4, title, choices), BorderLayout.NORTH);
        content.add(Controls.column(8, list.panel, status.panel), BorderLayout.CENTER);
        content.add(Controls.column(6, corrections.label, corrections.panel, actions), BorderLayout.SOUTH);
        setContentPane(content);
        mode.addActionListener(event -> follow());
        guided.addActionListener(event -> follow());
        addKeyListener(IJ.getInstance());

        Controls.onClosing(this, this::close);
        pack();
        WindowPlacement.clearManager(session.image);
        WindowPlacement.clearOf(session.image, this);
    }

    private void follow() {
        guided.setEnabled(job() == Job.INTERPOLATE);
        session.follow(settings());
    }

    private void editOptions() {
        Optional<Settings> edited =
                OptionForm.edit(TITLE + " Options", Settings.options(job(), Option.Scope.RESULT), settings(), false);
        if (edited.isPresent()) {
            settings.put(job(), edited.get());
            guided.setSelected(
                    job() == Job.AVERAGE ? guided.isSelected() : edited.get().usesImage());
            follow();
        }
    }

    private void help() {
        new HTMLDialog(TITLE + " Help", OptionForm.help(HELP, Collections.emptyList()), false).toFront();
    }

    private void update(Optional<PreviewModel.State> latest, String problem) {
        if (latest.isPresent()) {
            show(latest.get());
        } else if (problem.isEmpty()) {
            status.working();
        } else if (problem.equals(Preview.STOPPED)) {
            status.show(problem);
        } else {
            accept.setEnabled(false);
            list.show(Collections.emptyList(), String::valueOf);
            corrections.update(Collections.emptyList());
            status.show(
                    session.manager.all().size() >= 2
                            ? problem
                            : "Draw an outline and press T to add it to the ROI Manager. The preview appears with the second"
                                    + (job() == Job.AVERAGE ? " outline of an object." : " key, on another slice."));
        }
    }

    private void show(PreviewModel.State state) {
        Sizes sizes = state.report.sizes();
        accept.setEnabled(!state.preview.isEmpty());
        list.show(state.objects, volume -> sizes.text("volume", volume));
        corrections.update(state.objects);
        List<String> lines = new ArrayList<>(Arrays.asList(state.report.summary(), state.verdict));
        corrections.suggestion().ifPresent(roi -> lines.add("Most worth drawing next: " + roi.plane + "."));
        lines.addAll(Sentences.of(state.report.notes().all()));
        status.show(Host.withLabels(String.join("\n", lines)));
    }

    private void accept() {
        if (keepEdit()) {
            session.whenReady(this::accept);
        }
    }

    private void accept(PreviewModel.State state) {
        if (!state.preview.isEmpty()) {
            if (!corrections.draft.isUnkept()) {
                corrections.draft.end();
            }
            session.edits.accept(state.report.result);
            MacroRecording.deselect();
            MacroRecording.record(
                    job().title + "...", OptionText.format(settings(), Settings.options(job(), Option.Scope.RESULT)));
        }
    }

    /** A correction becomes a key first, so that Redo brings it back. */
    private void undo() {
        if (!corrections.draft.takeBack() && (!corrections.draft.isOffered() || keepEdit())) {
            travel(history::undo);
        }
    }

    private void redo() {
        if (history.canRedo() && keepEdit()) {
            travel(history::redo);
        }
    }

    /** A selection of a ROI that goes must go too, or it would come back as an edit. */
    private void travel(Consumer<RoiStore> step) {
        if (!corrections.draft.isUnkept()) {
            corrections.draft.end();
        }
        RoiManager.getRoiManager().deselect();
        step.accept(session.manager);
        poll();
    }

    private void save(boolean newName) {
        if (keepEdit()) {
            saving.save(history.record(), newName);
        }
    }

    /** The preview is accepted first, as an export writes what the ROI Manager holds. */
    private void export() {
        if (keepEdit()) {
            session.whenReady(state -> {
                accept(state);
                ExportDialog.open(Settings.defaults(Job.EXPORT));
            });
        }
    }

    private void saveReport() {
        if (keepEdit()) {
            session.whenReady(state -> ReportSaving.ask(state.report.result, session.image));
        }
    }

    private void close() {
        if (keepEdit() && saving.mayClose(history.record())) {
            dispose();
        }
    }

    /** Unsaved work stays in the recovery file, as when ImageJ quits or the image closes. */
    @Override
    public void dispose() {
        if (timer.isRunning()) {
            timer.stop();
            end();
            saving.close();
        }
        WindowManager.removeWindow(this);
        super.dispose();
    }
}
