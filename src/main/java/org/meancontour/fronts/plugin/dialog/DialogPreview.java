package org.meancontour.fronts.plugin.dialog;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Dimension;
import java.awt.Panel;
import java.util.Optional;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.meancontour.fronts.plugin.host.Controls;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.fronts.plugin.preview.Preview;
import org.meancontour.fronts.plugin.preview.PreviewModel;
import org.meancontour.jobs.options.Settings;

/** The Preview box of a dialog, with a line that says what the preview shows. */
final class DialogPreview {

    private final @Nullable ImagePlus image;
    private @Nullable Checkbox box;
    private @Nullable Preview preview;

    /** Without an image it adds nothing to the dialog. */
    DialogPreview(GenericDialog dialog, @Nullable ImagePlus image) {
        this.image = image;
        if (image != null) {
            dialog.addCheckbox("Preview", true);
            box = (Checkbox) dialog.getCheckboxes().lastElement();
            JTextArea status = Controls.text(3, 36);
            status.setBackground(dialog.getBackground());
            status.setPreferredSize(new Dimension(400, 50));
            Panel line = new Panel();
            line.add(status);
            dialog.addPanel(line);
            preview = new Preview(image, (state, problem) -> status.setText(line(state, problem)));
        }
    }

    private static String line(Optional<PreviewModel.State> state, String problem) {
        return state.isPresent()
                ? state.get().report.summary()
                : problem.isEmpty() ? "Working..." : Host.withLabels(problem.split("\\. ", 2)[0]);
    }

    void update(Settings settings) {
        if (preview == null || box == null) {
            return;
        }
        if (box.getState() && !settings.windows.readsLabels()) {
            preview.follow(settings, RoiStore.source(settings.windows, image)::chosen);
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
