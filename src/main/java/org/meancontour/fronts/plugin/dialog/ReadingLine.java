package org.meancontour.fronts.plugin.dialog;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import java.awt.Button;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Panel;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.meancontour.Input;
import org.meancontour.Internals;
import org.meancontour.Progress;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.LabelImages;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.jobs.interpret.Readings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.note.Guess;
import org.meancontour.model.work.Guard;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** The line of a dialog that says how the input will be read, with a button to change that. */
final class ReadingLine {
    private final JTextArea text = new JTextArea(2, 30);
    private final @Nullable ImagePlus image;

    /** Counts the requests. Only the answer to the latest is shown. */
    private final AtomicInteger latest = new AtomicInteger();

    ReadingLine(GenericDialog dialog, Button change, @Nullable ImagePlus image) {
        this.image = image;
        text.setEditable(false);
        text.setFocusable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setBackground(dialog.getBackground());
        text.setPreferredSize(new Dimension(310, 34));
        Panel line = new Panel();
        line.add(text);
        line.add(change);
        dialog.addPanel(line);
    }

    /** The names of the options that override a guess, separated by spaces. */
    static String options() {
        return String.join(" ", Lists.distinct(Arrays.asList(Guess.values()), guess -> guess.option));
    }

    /** Looks at the input on a thread of its own, as tracing label images takes a while. */
    void update(Settings settings) {
        int mine = latest.incrementAndGet();
        text.setText("Reading...");
        Thread reader = new Thread(
                () -> show(mine, summary(settings, Progress.until(() -> latest.get() != mine))),
                "Mean Contour reading");
        reader.setDaemon(true);
        reader.start();
    }

    void close() {
        latest.incrementAndGet();
    }

    private String summary(Settings settings, Progress progress) {
        try {
            return "Read as: "
                    + Guard.run(
                            "the input",
                            () -> Readings.summary(Internals.interpret(input(settings), settings, progress)))
                    + ".";
        } catch (Refusal | CancellationException e) {
            return Host.withLabels(String.valueOf(e.getMessage()).split("\\. ", 2)[0]);
        }
    }

    private Input input(Settings settings) {
        if (settings.windows.readsLabels()) {
            return Input.ofLabels(LabelImages.chosen(settings, image).toArray(new ImagePlus[0]));
        }
        RoiStore source = RoiStore.source(settings.windows, image);
        List<RoiSnapshot> rois = Host.onEventThread(() -> Lists.map(source.chosen(), RoiSnapshot::of));
        return Internals.input(source.name(), Lists.map(rois, RoiSnapshot::annotation))
                .on(image);
    }

    private void show(int request, String line) {
        EventQueue.invokeLater(() -> text.setText(latest.get() == request ? line : text.getText()));
    }
}
