package org.meancontour.fronts.plugin.dialog;

import ij.IJ;
import ij.ImagePlus;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.MacroRecording;
import org.meancontour.fronts.plugin.host.ManagerStore;
import org.meancontour.fronts.plugin.host.OverlayStore;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.work.Lists;

/** Asks which files to export to. */
public final class ExportDialog {
    private static final String INTRODUCTION =
            "Writes the outlines as they stand. If there is a consensus,\nonly that is written. A file's extension picks its format.";

    /** What the next dialog begins with. A window sets it, as it cannot pass more than a text to a command. */
    private static final AtomicReference<Settings> NEXT = new AtomicReference<>(Settings.defaults(Job.EXPORT));

    private ExportDialog() {}

    /** Runs the command Export Outlines on all of the ROI Manager, or on the folder that the settings name. */
    public static void open(Settings begun) {
        if (begun.windows.input.isEmpty()) {
            ManagerStore.select(Collections.emptyList());
            MacroRecording.deselect();
        }
        NEXT.set(begun);
        IJ.doCommand(Job.EXPORT.title + "...");
    }

    /** Asks until the user cancels, or has settled what happens to files that exist. */
    public static Optional<Settings> ask(@Nullable ImagePlus image) {
        Settings settings = NEXT.getAndSet(Settings.defaults(Job.EXPORT));
        boolean batch = !settings.windows.input.isEmpty();
        RoiStore manager = new ManagerStore(image);
        int selected = manager.chosen().size();
        String some = batch || selected == manager.all().size()
                ? ""
                : "\nOf the ROI Manager, only the " + selected + " selected ROIs are read.";
        if (!batch && image != null && selected == 0) {
            settings = settings.with("source", new OverlayStore(image).chosen().isEmpty() ? "labels" : "overlay");
        }
        List<Option> all = FileOptions.of(Job.EXPORT, Option.Scope.WINDOWS);
        String names = (batch ? "labels labels_format out out_format" : "source labels out")
                + " table mesh picture label_values image";
        List<Option> shown = Lists.map(Arrays.asList(names.split(" ", -1)), name -> Option.named(name, all));
        while (true) {
            Optional<Settings> chosen = OptionForm.edit(Job.EXPORT.title, INTRODUCTION + some, shown, settings, batch);
            if (!chosen.isPresent()) {
                return chosen;
            }
            settings = chosen.get();
            List<String> existing = existing(settings, shown);
            if (existing.isEmpty()) {
                return chosen;
            }
            if (Host.ask("These exist: " + Lists.brief(existing) + ". Replace them?", "Replace", "Go back") == 0) {
                return Optional.of(settings.with("overwrite", "true"));
            }
        }
    }

    private static List<String> existing(Settings settings, List<Option> shown) {
        List<Option> outputs = Lists.filter(
                settings.changed(shown), option -> option.kind == Option.Kind.FILE && !option.name.equals("image"));
        return Lists.filter(Lists.map(outputs, settings::text), path -> new File(path).exists());
    }
}
