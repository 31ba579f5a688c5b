package org.meancontour.plugin;

import ij.ImagePlus;
import ij.plugin.PlugIn;
import java.util.Optional;
import org.meancontour.job.Job;
import org.meancontour.job.OptionText;
import org.meancontour.job.Options;
import org.meancontour.job.Settings;
import org.meancontour.job.WrongCall;

/** The menu commands that run a job, on ROIs or on folders, by dialog or with a macro's options. */
public final class JobCommand implements PlugIn {
    @Override
    public void run(String argument) {
        Job job = argument.endsWith("average") ? Job.AVERAGE : Job.INTERPOLATE;
        boolean batch = argument.startsWith("batch");
        boolean scripted = Host.isScripted();
        String options = Host.macroOptions();

        Recording.takeOver();
        Host.attempt(
                scripted,
                () -> {
                    ImagePlus image = batch ? null : Host.image();
                    Optional<Settings> chosen =
                            scripted
                                    ? Optional.of(OptionText.parse(options, Options.ofImageJ(job)))
                                    : new JobDialog(job, batch, image).ask();
                    if (!chosen.isPresent()) {
                        return;
                    }
                    Settings settings = chosen.get();
                    if (batch && settings.input.isEmpty()) {
                        throw new WrongCall("A batch needs a folder to read. Give it as input.");
                    }
                    ImageJRun.run(job, settings, image);
                    if (!scripted) {
                        Recording.record(
                                (batch ? "Batch " : "") + job.title + "...",
                                OptionText.format(settings, Options.ofImageJ(job)));
                    }
                });
    }
}
