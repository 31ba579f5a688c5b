package org.meancontour.plugin.dialog;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
import ij.gui.Roi;
import java.awt.Button;
import java.awt.Panel;
import java.awt.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meancontour.batch.FileOptions;
import org.meancontour.format.imagej.Rois;
import org.meancontour.job.Jobs;
import org.meancontour.options.Job;
import org.meancontour.options.Option;
import org.meancontour.options.OptionText;
import org.meancontour.options.Settings;
import org.meancontour.options.WrongCall;
import org.meancontour.plugin.host.Host;
import org.meancontour.plugin.host.RoiStore;
import org.meancontour.plugin.host.WindowPlacement;
import org.meancontour.work.Lists;
import org.meancontour.work.Words;

/** Asks for a job's options: the usual few with a preview, and the rest behind two buttons. */
public final class JobDialog {
    /**
     * Other options belong to one image, or could destroy a file. A batch also remembers its paths.
     */
    private static final String REMEMBERED =
            "method classes label_values exponent one_object threads experts min_experts"
                    + " keep_outliers link_by max_gap linear axis disagreement band correspondences"
                    + " unmatched cubic source output show_tables show_labels show_plot";

    /** In pixels, about. */
    private static final int WIDTH = 480;

    private final Job job;
    private final boolean batch;
    private final @Nullable ImagePlus image;
    private final List<Option> all;
    private Settings settings;

    public JobDialog(Job job, boolean batch, @Nullable ImagePlus image) {
        this.job = job;
        this.batch = batch;
        this.image = image;
        all = FileOptions.of(job, batch ? Option.Scope.MACRO : Option.Scope.WINDOWS);
        all.removeAll(named(batch ? "returns use_image" : "returns input out_format labels_format background"));
        settings = recall();
        if (image != null && image.getStackSize() > 1) {
            settings = settings.with("use_image", "true");
        }
        if (job == Job.AVERAGE && !batch && needsFill()) {
            settings = settings.with("fill", "true");
        }
    }

    private boolean needsFill() {
        List<Roi> rois = RoiStore.source(settings.windows, image).chosen();
        return rois.stream().anyMatch(roi -> roi.getZPosition() + roi.getTPosition() > 1)
                && Jobs.needsFill(Rois.on(image, false, "", Rois.annotations(rois)));
    }

    /** The options with these names, which are separated by spaces, in that order. */
    private List<Option> named(String names) {
        return Lists.flatMap(
                Arrays.asList(names.split(" ", -1)), name -> Lists.filter(all, option -> option.name.equals(name)));
    }

    private String preference() {
        return "meancontour." + (batch ? "batch." : "") + Words.of(job);
    }

    private Settings recall() {
        try {
            return OptionText.parse(job, Prefs.get(preference(), ""), all);
        } catch (WrongCall fromAnotherVersion) {
            return Settings.defaults(job);
        }
    }

    private void remember() {
        List<Option> paths = Lists.filter(all, option -> batch && option.kind == Option.Kind.FILE);
        Prefs.set(preference(), OptionText.format(settings, Lists.join(named(REMEMBERED), paths)));
    }

    private List<Option> usual() {
        if (batch) {
            return named("input image out table fill one_object overwrite");
        }
        return named(
                job == Job.AVERAGE
                        ? "experts fill one_object disagreement show_tables"
                        : "max_gap use_image linear one_object show_tables show_plot");
    }

    private String introduction() {
        if (batch) {
            return job == Job.AVERAGE
                    ? "Reads a folder that holds a folder for each expert, whose\n"
                            + "files pair up by name. Saves a ROI set for each image."
                    : "Reads a folder with a ROI set or label stack for each image.\n"
                            + "Saves each one's keys with the slices between them.";
        }
        return (job == Job.AVERAGE ? "Adds the consensus of" : "Fills the slices between")
                + " the outlines that are selected\nin the ROI Manager (all, if none or one is).";
    }

    public Optional<Settings> ask() {
        GenericDialog dialog = new NonBlockingGenericDialog((batch ? "Batch " : "") + job.title);
        dialog.addMessage(introduction());
        List<Option> usual = usual();
        OptionForm form = new OptionForm(dialog, usual, settings, batch);
        DialogPreview preview = new DialogPreview(dialog, image);
        Runnable refresh = () -> preview.update(form.applyTo(settings));
        List<Option> rest = Lists.filter(all, option -> !usual.contains(option));
        Panel buttons = new Panel();
        buttons.add(button(
                dialog, "More options", Lists.filter(rest, option -> option.scope == Option.Scope.RESULT), refresh));
        buttons.add(button(
                dialog,
                "More outputs",
                Lists.filter(rest, option -> option.scope != Option.Scope.RESULT && !isAboutFiles(option)),
                refresh));
        buttons.add(button(dialog, "Files", Lists.filter(rest, JobDialog::isAboutFiles), refresh));
        dialog.addPanel(buttons);
        if (image != null && image.getWindow() != null) {
            // Beside the image, so that the preview can be seen.
            Point place = WindowPlacement.beside(image.getWindow(), WIDTH);
            dialog.setLocation(place.x, place.y);
        }
        form.checkAsTyped(refresh);
        dialog.addHelp(OptionForm.help(introduction(), usual));
        try {
            refresh.run();
            dialog.showDialog();
        } finally {
            preview.close();
        }
        if (!dialog.wasOKed()) {
            return Optional.empty();
        }
        settings = form.applyTo(settings);
        settings = settings.fills() ? settings : settings.with("use_image", "false");
        remember();
        return Optional.of(settings);
    }

    private static boolean isAboutFiles(Option option) {
        return option.kind == Option.Kind.FILE
                || option.name.matches("overwrite|ignore_image|slice_axis|background|.*_format");
    }

    private Button button(GenericDialog dialog, String title, List<Option> options, Runnable changed) {
        Button button = new Button(label(title, options));
        Runnable edit = () -> {
            settings = OptionForm.edit(title, options, settings, batch).orElse(settings);
            button.setLabel(label(title, options));
            dialog.pack();
            changed.run();
        };
        button.addActionListener(event -> Host.attempt(false, edit));
        return button;
    }

    /** A button tells how many of its options are set, so that none acts unseen. */
    private String label(String title, List<Option> options) {
        int set = settings.changed(options).size();
        return title + (set == 0 ? "" : " (" + set + " set)") + "...";
    }
}
