package org.meancontour.plugin.live;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.HTMLDialog;
import ij.plugin.frame.RoiManager;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.options.Job;
import org.meancontour.options.Option;
import org.meancontour.options.OptionText;
import org.meancontour.options.Settings;
import org.meancontour.plugin.dialog.OptionForm;
import org.meancontour.plugin.host.Host;
import org.meancontour.plugin.host.MacroRecording;
import org.meancontour.plugin.host.ManagerStore;
import org.meancontour.plugin.host.Navigation;
import org.meancontour.plugin.host.RoiStore;
import org.meancontour.plugin.host.WindowPlacement;
import org.meancontour.plugin.preview.Preview;
import org.meancontour.plugin.preview.PreviewModel;

/** The window Live Contours: a preview that follows the ROI Manager, and what to do with it. */
@SuppressWarnings("serial")
public final class LiveWindow extends JFrame {
    private static final String HELP =
            "Draw outlines and add them to the ROI Manager (key T). The magenta preview follows as"
                + " you add, move, reshape or delete them. With Show All ticked, a ROI that you"
                + " pick in the manager is edited in place; otherwise press Update"
                + " there.<br><br><b>Accept</b> puts the preview into the ROI Manager, in place of"
                + " what was accepted before and not edited. <b>Undo</b> takes that back. <b>Next"
                + " slice</b> goes to the slice most worth drawing and selects the predicted"
                + " outline: correct it, and press T.";

    private final ImagePlus image;
    private final RoiStore manager;
    private final Preview preview;
    private final JComboBox<String> mode =
            new JComboBox<>(new String[] {"Average experts", "Fill slices"});
    private final JCheckBox guided = new JCheckBox("Follow the image", true);
    private final JTextArea status = new JTextArea(7, 34);
    private final JButton accept = button("Accept", this::accept);
    private final JButton undo = button("Undo", this::undo);
    private final JButton next = button("Next slice", this::next);
    private final Map<Job, Settings> settings = new HashMap<>();
    private final Deque<AcceptedPreview> history = new ArrayDeque<>();
    private Optional<PreviewModel.State> state = Optional.empty();

    private boolean acceptWhenReady;

    private final ImageListener watcher =
            new ImageListener() {
                @Override
                public void imageOpened(ImagePlus opened) {}

                @Override
                public void imageUpdated(ImagePlus updated) {}

                @Override
                public void imageClosed(ImagePlus closed) {
                    if (closed == image) {
                        EventQueue.invokeLater(LiveWindow.this::dispose);
                    }
                }
            };

    private LiveWindow(ImagePlus image) {
        super("Live Contours");
        this.image = image;
        manager = new ManagerStore(image);
        preview = new Preview(image, this::update);
    }

    public static LiveWindow open(ImagePlus image) {
        LiveWindow window = new LiveWindow(image);
        window.layOut();
        window.mode.setSelectedIndex(image.getNSlices() * image.getNFrames() > 1 ? 1 : 0);
        window.mode.addActionListener(event -> window.follow());
        window.guided.addActionListener(event -> window.follow());
        ImagePlus.addImageListener(window.watcher);
        WindowManager.addWindow(window);
        window.follow();
        window.setVisible(true);
        return window;
    }

    private Job job() {
        return mode.getSelectedIndex() == 0 ? Job.AVERAGE : Job.INTERPOLATE;
    }

    private Settings settings() {
        Settings chosen = settings.computeIfAbsent(job(), Settings::defaults);
        return job() == Job.AVERAGE
                ? chosen
                : chosen.with("use_image", String.valueOf(guided.isSelected()));
    }

    /** Controls take no focus, so that keys such as T keep going to ImageJ. */
    private static JButton button(String label, Runnable action) {
        JButton button = new JButton(label);
        button.setFocusable(false);
        button.addActionListener(event -> Host.attempt(false, action));
        return button;
    }

    private static JPanel row(Component... components) {
        JPanel row = new JPanel(new GridLayout(1, 0, 6, 0));
        Arrays.stream(components).forEach(row::add);
        return row;
    }

    private void layOut() {
        status.setEditable(false);
        status.setFocusable(false);
        status.setLineWrap(true);
        status.setWrapStyleWord(true);
        status.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        mode.setFocusable(false);
        guided.setFocusable(false);
        undo.setEnabled(false);
        JPanel content = new JPanel(new BorderLayout(0, 8));
        content.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        content.add(
                row(
                        mode,
                        guided,
                        button("Options...", this::editOptions),
                        button("Help", this::help)),
                BorderLayout.NORTH);
        content.add(new JScrollPane(status), BorderLayout.CENTER);
        content.add(row(accept, undo, next), BorderLayout.SOUTH);
        setContentPane(content);
        addKeyListener(IJ.getInstance());
        setDefaultCloseOperation(DISPOSE_ON_CLOSE);
        pack();
        setLocation(WindowPlacement.beside(image.getWindow(), getWidth()));
    }

    private void follow() {
        guided.setEnabled(job() == Job.INTERPOLATE);
        acceptWhenReady = false;
        preview.follow(settings(), manager::all);
    }

    private void editOptions() {
        Optional<Settings> edited =
                OptionForm.edit(
                        "Live Contours Options",
                        Settings.options(job(), Option.Scope.RESULT),
                        settings(),
                        false);
        if (edited.isPresent()) {
            settings.put(job(), edited.get());
            guided.setSelected(
                    job() == Job.AVERAGE ? guided.isSelected() : edited.get().usesImage());
            follow();
        }
    }

    private void help() {
        new HTMLDialog("Live Contours Help", OptionForm.help(HELP, Collections.emptyList()), false)
                .toFront();
    }

    private void update(Optional<PreviewModel.State> latest, String problem) {
        state = latest;
        accept.setEnabled(latest.isPresent() && !latest.get().preview.isEmpty());
        Optional<ResultOutline> suggestion = latest.flatMap(each -> each.next);
        next.setEnabled(suggestion.isPresent());
        if (latest.isPresent()) {
            List<String> lines =
                    new ArrayList<>(
                            Arrays.asList(latest.get().report.summary(), latest.get().verdict));
            suggestion.ifPresent(roi -> lines.add("Most worth drawing next: " + roi.plane + "."));
            lines.addAll(latest.get().report.notes().lines());
            status.setText(String.join("\n", lines));
        } else if (!problem.isEmpty()) {
            status.setText(
                    manager.all().size() < 2
                            ? "Draw an outline and press T to add it to the ROI Manager. The"
                                    + " preview appears with the second"
                                    + (job() == Job.AVERAGE
                                            ? " outline of an object."
                                            : " key, on another slice.")
                            : problem);
        }
        status.setCaretPosition(0);
        acceptWhenReady &= problem.isEmpty();
        if (acceptWhenReady && latest.isPresent()) {
            Host.attempt(false, this::accept);
        }
    }

    private void accept() {
        // After an edit that the preview has not caught up with, this waits for the new one.
        acceptWhenReady = preview.poll() || !state.isPresent();
        if (!acceptWhenReady && !state.get().preview.isEmpty()) {
            history.push(new AcceptedPreview(manager, state.get().report.result));
            undo.setEnabled(true);
            MacroRecording.record(
                    job().title + "...",
                    OptionText.format(settings(), Settings.options(job(), Option.Scope.RESULT)));
        }
    }

    private void undo() {
        history.pop().undo();
        undo.setEnabled(!history.isEmpty());
    }

    private void next() {
        state.flatMap(each -> each.next)
                .ifPresent(
                        roi -> {
                            RoiManager.getRoiManager().deselect();
                            Navigation.correct(image, roi);
                            image.getWindow().toFront();
                        });
    }

    @Override
    public void dispose() {
        preview.close();
        ImagePlus.removeImageListener(watcher);
        WindowManager.removeWindow(this);
        super.dispose();
    }
}
