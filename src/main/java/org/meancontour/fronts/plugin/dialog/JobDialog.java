package org.meancontour.fronts.plugin.dialog;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
import ij.gui.Roi;
import java.awt.Button;
import java.awt.Panel;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.files.format.raster.OpenLabels;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.LabelImages;
import org.meancontour.fronts.plugin.host.ManagerStore;
import org.meancontour.fronts.plugin.host.OverlayStore;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.fronts.plugin.host.WindowPlacement;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WindowSettings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** Asks for a job's options: the usual few with a preview, and the rest behind two buttons. */
public final class JobDialog {
    /**
     * Other options belong to one image, or could destroy a file. A batch also remembers its paths.
     */
    private static final String REMEMBERED =
            "method classes label_values exponent one_object threads experts min_experts"
                    + " keep_outliers link_by max_gap linear axis disagreement band correspondences"
                    + " unmatched cubic output show_tables show_labels show_plot";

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
        all.removeAll(named(
                batch
                        ? "returns use_image"
                        : "returns dry_run input out_format labels_format label_images guide_image"));
        settings = recall();
        if (image != null && image.getStackSize() > 1) {
            settings = settings.with("use_image", "true");
        }
        if (image != null) {
            settings = settings.with("source", Words.of(likelySource(image)));
        }
        if (job == Job.AVERAGE && !batch && !settings.windows.readsLabels() && needsFill()) {
            settings = settings.with("fill", "true");
        }
    }

    /** The first place that has something to read. */
    private static WindowSettings.Source likelySource(ImagePlus image) {
        if (!new ManagerStore(image).all().isEmpty()) {
            return WindowSettings.Source.MANAGER;
        }
        if (!new OverlayStore(image).chosen().isEmpty()) {
            return WindowSettings.Source.OVERLAY;
        }
        return LabelImages.like(image).stream().anyMatch(OpenLabels::looksPainted)
                ? WindowSettings.Source.LABELS
                : WindowSettings.Source.MANAGER;
    }

    private boolean needsFill() {
        List<Roi> rois = RoiStore.source(settings.windows, image).chosen();
        return rois.stream().anyMatch(roi -> roi.getZPosition() + roi.getTPosition() > 1)
                && Interpretation.needsFill(new AnnotationSet("", Rois.annotations(rois), ImageJViews.grid(image)));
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
            return named("input image out table report fill one_object overwrite dry_run");
        }
        return named(
                job == Job.AVERAGE
                        ? "source experts fill one_object disagreement show_tables report"
                        : "source max_gap use_image linear one_object show_tables show_plot report");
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
                + " the outlines that are selected\nin the ROI Manager (all, if none or one is), or that are\npainted in a label image.";
    }

    /** Asks until the user cancels, or has settled what happens to files that exist. */
    public Optional<Settings> ask() {
        while (show()) {
            List<String> existing = existingOutputs();
            if (!existing.isEmpty()
                    && Host.ask("These files exist: " + Lists.brief(existing) + ". Replace them?", "Replace", "Go back")
                            != 0) {
                continue;
            }
            Settings chosen = existing.isEmpty() ? settings : settings.with("overwrite", "true");
            chosen = chosen.fills() ? chosen : chosen.with("use_image", "false");
            remember();
            return image != null && chosen.windows.readsLabels() ? LabelChoice.ask(chosen, image) : Optional.of(chosen);
        }
        return Optional.empty();
    }

    /** The files, and for a batch the folders with files, that the settings would write to. */
    private List<String> existingOutputs() {
        List<String> existing = new ArrayList<>();
        for (Option option : settings.changed(all)) {
            File file = new File(settings.text(option));
            String[] held = file.list();
            if (option.kind == Option.Kind.FILE
                    && !option.name.matches("image|input")
                    && !settings.output.overwrite
                    && !settings.output.dryRun
                    && (file.isFile() || (batch && held != null && held.length > 0))) {
                existing.add(file.isFile() ? file.getName() : "those in " + file.getName());
            }
        }
        return existing;
    }

    /** Shows the dialog with the settings so far, takes over what is typed, and says whether OK was pressed. */
    private boolean show() {
        GenericDialog dialog = new NonBlockingGenericDialog((batch ? "Batch " : "") + job.title);
        dialog.addMessage(introduction());
        List<Option> usual = usual();
        OptionForm form = new OptionForm(dialog, usual, settings, batch);
        List<Option> readings = Lists.filter(named(ReadingLine.options()), option -> !usual.contains(option));
        List<Consumer<Settings>> views = new ArrayList<>();
        Runnable refresh = () -> {
            Settings typed = form.applyTo(settings);
            views.forEach(view -> view.accept(typed));
        };
        Button change = button(dialog, "Change reading", readings, refresh);
        Optional<ReadingLine> reading = batch ? Optional.empty() : Optional.of(new ReadingLine(dialog, change, image));
        reading.ifPresent(line -> views.add(line::update));
        DialogPreview preview = new DialogPreview(dialog, image);
        views.add(preview::update);
        List<Option> rest = Lists.filter(all, option -> !usual.contains(option) && !readings.contains(option));
        Panel buttons = new Panel();
        if (batch) {
            buttons.add(change);
        }
        buttons.add(button(
                dialog, "More options", Lists.filter(rest, option -> option.scope == Option.Scope.RESULT), refresh));
        buttons.add(button(
                dialog,
                "More outputs",
                Lists.filter(rest, option -> option.scope != Option.Scope.RESULT && !isAboutFiles(option)),
                refresh));
        buttons.add(button(dialog, "Files", Lists.filter(rest, JobDialog::isAboutFiles), refresh));
        dialog.addPanel(buttons);
        WindowPlacement.whenOpened(dialog, image);
        form.checkAsTyped(refresh);
        dialog.addHelp(OptionForm.help(introduction(), usual));
        try {
            refresh.run();
            dialog.showDialog();
        } finally {
            preview.close();
            reading.ifPresent(ReadingLine::close);
        }
        if (dialog.wasOKed()) {
            settings = form.applyTo(settings);
        }
        return dialog.wasOKed();
    }

    private static boolean isAboutFiles(Option option) {
        return option.kind == Option.Kind.FILE
                || option.name.matches("overwrite|ignore_image|slice_axis|axes|background|.*_format");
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
