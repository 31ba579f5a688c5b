package org.meancontour.plugin;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Dimension;
import java.awt.Label;
import java.awt.Panel;
import org.jspecify.annotations.Nullable;
import org.meancontour.job.Job;
import org.meancontour.job.Settings;

/** The Preview box of a dialog, with a line that says what the preview shows. */
final class DialogPreview {
    private final Job job;
    private final @Nullable ImagePlus image;
    private @Nullable Checkbox box;
    private @Nullable Preview preview;

    /** Without an image it adds nothing to the dialog. */
    DialogPreview(GenericDialog dialog, Job job, @Nullable ImagePlus image) {
        this.job = job;
        this.image = image;
        if (image != null) {
            dialog.addCheckbox("Preview", true);
            box = (Checkbox) dialog.getCheckboxes().lastElement();
            Label status = new Label();
            status.setPreferredSize(new Dimension(400, 22));
            Panel line = new Panel();
            line.add(status);
            dialog.addPanel(line);
            preview =
                    new Preview(
                            image,
                            (state, problem) ->
                                    status.setText(
                                            state.isPresent()
                                                    ? state.get().outcome.summary()
                                                    : problem.split("\\. ", 2)[0]));
        }
    }

    void update(Settings settings) {
        if (preview == null || box == null) {
            return;
        }
        if (box.getState()) {
            preview.follow(job, settings, ImageJRun.source(settings, image)::chosen);
        } else {
            preview.pause();
        }
    }

    void close() {
        if (preview != null) {
            preview.close();
        }
    }
}
