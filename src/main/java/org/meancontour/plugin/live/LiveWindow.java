package org.meancontour.plugin.live;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.HTMLDialog;
import ij.gui.Plot;
import java.awt.BorderLayout;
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
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.options.Job;
import org.meancontour.options.Option;
import org.meancontour.options.OptionText;
import org.meancontour.options.Settings;
import org.meancontour.plugin.dialog.OptionForm;
import org.meancontour.plugin.host.EditKeeper;
import org.meancontour.plugin.host.Host;
import org.meancontour.plugin.host.MacroRecording;
import org.meancontour.plugin.host.ManagerStore;
import org.meancontour.plugin.host.RoiStore;
import org.meancontour.plugin.host.WindowPlacement;
import org.meancontour.plugin.preview.Preview;
import org.meancontour.plugin.preview.PreviewModel;
import org.meancontour.report.ObjectSummary;
import org.meancontour.report.Sizes;

/** The window Live Contours: a preview that follows the ROI Manager, and what to do with it. */
@SuppressWarnings("serial")
public final class LiveWindow extends JFrame {
    private static final String HELP =
            "Draw outlines and add them to the ROI Manager (key T). The preview follows as you add,"
                    + " move, reshape or delete them. Keys are tinted, and previews are"
                    + " lines.<br><br><b>Next slice</b>, or a click on a preview, makes it the"
                    + " selection. Correct it, and press <b>Q</b> to confirm it and go on. <b>Ends"
                    + " here</b> and <b>Absent here</b> add a line to the ROI Manager that keeps the"
                    + " selected object from being filled in; delete the line to take that"
                    + " back.<br><br><b>Accept</b> puts the preview into the ROI Manager, in place of"
                    + " what was accepted before and not edited. <b>Undo</b> takes that back.";

    private static final int POLL_MILLISECONDS = 150;

    private ImagePlus image;
    private RoiStore manager;
    private Preview preview;
    private ImageInput input;
    private final JLabel title = new JLabel();
    private final ObjectList list = new ObjectList(this::image);
    private final Corrections corrections = new Corrections(list, this::image);
    private final Timer timer = new Timer(POLL_MILLISECONDS, event -> followImage());
    private final JComboBox<String> mode = new JComboBox<>(new String[] {"Average experts", "Fill slices"});
    private final JCheckBox guided = new JCheckBox("Follow the image", true);
    private final JTextArea status = new JTextArea(5, 34);
    private final JButton accept = Controls.button("Accept", this::accept);
    private final JButton undo = Controls.button("Undo", this::undo);

    private final Map<Job, Settings> settings = new HashMap<>();
    private final Deque<AcceptedPreview> history = new ArrayDeque<>();
    private Optional<PreviewModel.State> state = Optional.empty();

    private boolean acceptWhenReady;

    private final ImageListener watcher = new ImageListener() {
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
        input = new ImageInput(image, corrections);
    }

    private ImagePlus image() {
        return image;
    }

    /** Moves on to the image that the user works on, but not to a plot or labels of ours. */
    private void followImage() {
        ImagePlus current = WindowManager.getCurrentImage();
        if (current != null
                && current != image
                && current.getCanvas() != null
                && current.getProperty(Plot.PROPERTY_KEY) == null
                && !current.getTitle().startsWith("Labels of ")) {
            preview.close();
            input.close();
            history.clear();
            undo.setEnabled(false);
            image = current;
            manager = new ManagerStore(current);
            preview = new Preview(current, this::update);
            input = new ImageInput(current, corrections);
            mode.setSelectedIndex(current.getNSlices() * current.getNFrames() > 1 ? 1 : 0);
            follow();
        }
        title.setText("Image: " + image.getTitle());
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
        window.timer.start();
        EditKeeper.watch();
        window.setVisible(true);
        return window;
    }

    private Job job() {
        return mode.getSelectedIndex() == 0 ? Job.AVERAGE : Job.INTERPOLATE;
    }

    private Settings settings() {
        Settings chosen = settings.computeIfAbsent(job(), Settings::defaults);
        return job() == Job.AVERAGE ? chosen : chosen.with("use_image", String.valueOf(guided.isSelected()));
    }

    private void layOut() {
        status.setEditable(false);
        status.setFocusable(false);
        status.setLineWrap(true);
        status.setWrapStyleWord(true);
        status.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));

        undo.setEnabled(false);
        JPanel content = new JPanel(new BorderLayout(0, 8));
        content.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        JPanel top = new JPanel(new GridLayout(0, 1, 0, 4));
        top.add(title);
        top.add(Controls.row(
                mode, guided, Controls.button("Options...", this::editOptions), Controls.button("Help", this::help)));
        JPanel middle = new JPanel(new GridLayout(0, 1, 0, 8));
        middle.add(list.panel);
        middle.add(new JScrollPane(status));
        JPanel bottom = new JPanel(new GridLayout(0, 1, 0, 6));
        bottom.add(corrections.panel);
        bottom.add(Controls.row(accept, undo));
        content.add(top, BorderLayout.NORTH);
        content.add(middle, BorderLayout.CENTER);
        content.add(bottom, BorderLayout.SOUTH);
        setContentPane(content);
        addKeyListener(IJ.getInstance());
        setDefaultCloseOperation(DISPOSE_ON_CLOSE);
        pack();
        WindowPlacement.clearManager(image);
        WindowPlacement.clearOf(image, this);
    }

    private void follow() {
        guided.setEnabled(job() == Job.INTERPOLATE);
        acceptWhenReady = false;
        preview.follow(settings(), manager::all);
    }

    private void editOptions() {
        Optional<Settings> edited = OptionForm.edit(
                "Live Contours Options", Settings.options(job(), Option.Scope.RESULT), settings(), false);
        if (edited.isPresent()) {
            settings.put(job(), edited.get());
            guided.setSelected(
                    job() == Job.AVERAGE ? guided.isSelected() : edited.get().usesImage());
            follow();
        }
    }

    private void help() {
        new HTMLDialog("Live Contours Help", OptionForm.help(HELP, Collections.emptyList()), false).toFront();
    }

    private void update(Optional<PreviewModel.State> latest, String problem) {
        state = latest;
        accept.setEnabled(latest.isPresent() && !latest.get().preview.isEmpty());
        List<ObjectSummary> objects = latest.map(each -> each.objects).orElse(Collections.emptyList());
        if (latest.isPresent() || !problem.isEmpty()) {
            Optional<Sizes> sizes = latest.map(each -> each.report.sizes());
            list.show(objects, volume -> sizes.get().text("volume", volume));
        }
        corrections.update(objects);
        Optional<ResultOutline> suggestion = corrections.suggestion();
        if (latest.isPresent()) {
            List<String> lines =
                    new ArrayList<>(Arrays.asList(latest.get().report.summary(), latest.get().verdict));
            suggestion.ifPresent(roi -> lines.add("Most worth drawing next: " + roi.plane + "."));
            lines.addAll(latest.get().report.notes().lines());
            status.setText(Host.withLabels(String.join("\n", lines)));
        } else if (!problem.isEmpty()) {
            status.setText(
                    manager.all().size() < 2
                            ? "Draw an outline and press T to add it to the ROI Manager. The"
                                    + " preview appears with the second"
                                    + (job() == Job.AVERAGE ? " outline of an object." : " key, on another slice.")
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
            MacroRecording.deselect();
            MacroRecording.record(
                    job().title + "...", OptionText.format(settings(), Settings.options(job(), Option.Scope.RESULT)));
        }
    }

    private void undo() {
        history.pop().undo();
        undo.setEnabled(!history.isEmpty());
    }

    @Override
    public void dispose() {
        timer.stop();
        input.close();
        preview.close();
        ImagePlus.removeImageListener(watcher);
        WindowManager.removeWindow(this);
        super.dispose();
    }
}
