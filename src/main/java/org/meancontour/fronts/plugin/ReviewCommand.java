package org.meancontour.fronts.plugin;

import ij.ImagePlus;
import ij.Prefs;
import ij.plugin.PlugIn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meancontour.fronts.plugin.dialog.OptionForm;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.MacroRecording;
import org.meancontour.fronts.plugin.live.ReviewBatch;
import org.meancontour.fronts.plugin.live.ReviewQueue;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Opens the review of the consensus in the ROI Manager, or of a batch. */
public final class ReviewCommand implements PlugIn {
    private static final String INTRODUCTION =
            "Lists what needs a decision. Earlier decisions are kept,\nso to go on with a review, press OK with the same options.";
    private static final String PREFERENCE = "meancontour.review";

    @Override
    public void run(String argument) {
        boolean scripted = Host.isScripted();
        String options = Host.macroOptions();
        MacroRecording.takeOver();
        Host.attempt(scripted, () -> run(argument.equals("batch"), scripted, options));
    }

    private static List<Option> options(boolean batch) {
        return Lists.filter(
                Settings.options(Job.AVERAGE, Option.Scope.MACRO),
                option -> option.scope.compareTo(Option.Scope.LABELS) <= 0
                        || (batch && option.name.matches("input|image|out|slice_axis")));
    }

    /** A review computes the consensus again, so it begins with the options of the last average. */
    static void remember(Settings settings) {
        boolean batch = !settings.windows.input.isEmpty();
        Prefs.set(PREFERENCE + (batch ? ".batch" : ""), OptionText.format(settings, options(batch)));
    }

    private static Settings recall(boolean batch) {
        try {
            return OptionText.parse(Job.AVERAGE, Prefs.get(PREFERENCE + (batch ? ".batch" : ""), ""), options(batch));
        } catch (WrongCall fromAnotherVersion) {
            return Settings.defaults(Job.AVERAGE);
        }
    }

    /** Shows the usual options, and any other that is set. */
    private static Optional<Settings> ask(boolean batch) {
        Settings last = recall(batch);
        String usual = (batch ? "input image out " : "experts ") + "min_experts fill";
        Set<Option> shown = new LinkedHashSet<>(
                Lists.map(Arrays.asList(usual.split(" ", -1)), name -> Option.named(name, options(batch))));
        shown.addAll(last.changed(options(batch)));
        return OptionForm.edit(
                (batch ? "Batch " : "") + ReviewQueue.TITLE + " Options",
                INTRODUCTION,
                new ArrayList<>(shown),
                last,
                batch);
    }

    private static void run(boolean batch, boolean scripted, String text) {
        ImagePlus image = batch ? null : Host.image();
        if (!Host.hasWindows() || (!batch && (image == null || image.getWindow() == null))) {
            throw new Refusal(
                    "A review needs a display, and the image that was outlined in a window. Open it, and load the experts' sets.");
        }
        Optional<Settings> chosen =
                scripted ? Optional.of(OptionText.parse(Job.AVERAGE, text, options(batch))) : ask(batch);
        if (!chosen.isPresent()) {
            return;
        }
        remember(chosen.get());
        // ImageJ saves its preferences as it quits, which a crash would prevent.
        Prefs.savePreferences();
        if (image == null) {
            ReviewBatch.start(chosen.get());
        } else {
            ReviewQueue.start(image, chosen.get());
        }
        if (!scripted) {
            MacroRecording.record(
                    (batch ? "Batch " : "") + ReviewQueue.TITLE + "...",
                    OptionText.format(chosen.get(), options(batch)));
        }
    }
}
