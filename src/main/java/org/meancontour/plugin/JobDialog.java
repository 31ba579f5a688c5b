package org.meancontour.plugin;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
import java.awt.Button;
import java.awt.Panel;
import java.awt.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meancontour.job.Job;
import org.meancontour.job.Option;
import org.meancontour.job.OptionText;
import org.meancontour.job.Options;
import org.meancontour.job.Settings;
import org.meancontour.job.WrongCall;
import org.meancontour.work.Lists;

/** Asks for a job's options: the usual few with a preview, and the rest behind two buttons. */
final class JobDialog {
    /**
     * Other options belong to one image, or could destroy a file. A batch also remembers its paths.
     */
    private static final List<String> REMEMBERED =
            Arrays.asList(
                    ("method exponent one_object threads experts min_experts keep_outliers link_by"
                         + " max_gap linear axis disagreement band correspondences unmatched cubic"
                         + " source output show_tables show_labels show_plot")
                            .split(" ", -1));

    private final Job job;
    private final boolean batch;
    private final @Nullable ImagePlus image;
    private final List<Option> all;
    private final Settings settings;

    JobDialog(Job job, boolean batch, @Nullable ImagePlus image) {
        this.job = job;
        this.batch = batch;
        this.image = image;
        all =
                Lists.filter(
                        Options.ofImageJ(job),
                        option ->
                                !option.name.equals("returns")
                                        && (batch
                                                ? !named(Options.ofWindows(job), option)
                                                : !option.name.equals("input")));
        settings = recall();
    }

    private static boolean named(List<Option> options, Option option) {
        return options.stream().anyMatch(other -> other.name.equals(option.name));
    }

    private String preference() {
        return "meancontour." + (batch ? "batch." : "") + job.word();
    }

    private Settings recall() {
        try {
            return OptionText.parse(Prefs.get(preference(), ""), all);
        } catch (WrongCall fromAnotherVersion) {
            return new Settings();
        }
    }

    private List<Option> usual() {
        String names =
                batch
                        ? "input out table one_object overwrite"
                        : job == Job.AVERAGE
                                ? "experts one_object disagreement show_tables"
                                : "max_gap linear one_object show_tables show_plot";
        return Lists.flatMap(
                Arrays.asList(names.split(" ", -1)),
                name -> Lists.filter(all, option -> option.name.equals(name)));
    }

    private String introduction() {
        if (batch) {
            return job == Job.AVERAGE
                    ? "Reads a folder that holds a folder for each expert, whose\n"
                            + "files pair up by name. Saves a ROI set for each image."
                    : "Reads a folder with a ROI set or label stack for each image.\n"
                            + "Saves each one's keys with the slices between them.";
        }
        return job == Job.AVERAGE
                ? "Adds the consensus of the outlines that are selected\n"
                        + "in the ROI Manager (all, if none is)."
                : "Fills the slices between the outlines that are selected\n"
                        + "in the ROI Manager (all, if none is).";
    }

    Optional<Settings> ask() {
        String title = (batch ? "Batch " : "") + job.title;
        GenericDialog dialog = new NonBlockingGenericDialog(title);
        dialog.addMessage(introduction());
        List<Option> usual = usual();
        OptionForm form = new OptionForm(dialog, usual, settings, batch);
        DialogPreview preview = new DialogPreview(dialog, job, image);
        Runnable refresh =
                () -> {
                    Settings current = settings.copy(all);
                    form.readInto(current);
                    preview.update(current);
                };
        List<Option> rest = Lists.filter(all, option -> !usual.contains(option));
        List<Option> method = Lists.filter(rest, option -> named(Options.ofResult(job), option));
        Panel buttons = new Panel();
        buttons.add(button(dialog, "More options...", method, refresh));
        buttons.add(
                button(
                        dialog,
                        "More outputs...",
                        Lists.filter(rest, option -> !method.contains(option)),
                        refresh));
        dialog.addPanel(buttons);
        if (image != null && image.getWindow() != null) {
            // Beside the image, so that the preview can be seen.
            Point place = Placement.beside(image.getWindow(), 480);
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
        form.readInto(settings);
        Prefs.set(
                preference(),
                OptionText.format(
                        settings,
                        Lists.filter(
                                all,
                                option ->
                                        REMEMBERED.contains(option.name)
                                                || (batch && option.kind == Option.Kind.FILE))));
        return Optional.of(settings);
    }

    /** The button tells how many of its options are set, so that none acts unseen. */
    private Button button(
            GenericDialog dialog, String label, List<Option> options, Runnable changed) {
        Supplier<String> text =
                () -> {
                    long set =
                            options.stream().filter(option -> !option.isDefault(settings)).count();
                    return set == 0 ? label : label.replace("...", " (" + set + " set)...");
                };
        Button button = new Button(text.get());
        button.addActionListener(
                event ->
                        Host.attempt(
                                false,
                                () -> {
                                    if (OptionForm.edit(
                                            label.replace("...", ""), options, settings, batch)) {
                                        button.setLabel(text.get());
                                        dialog.pack();
                                        changed.run();
                                    }
                                }));
        return button;
    }
}
