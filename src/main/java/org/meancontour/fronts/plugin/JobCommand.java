package org.meancontour.fronts.plugin;

import ij.ImagePlus;
import ij.plugin.PlugIn;
import java.util.List;
import java.util.Optional;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.fronts.plugin.dialog.ExportDialog;
import org.meancontour.fronts.plugin.dialog.JobDialog;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.MacroRecording;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;

/** The menu commands that run a job, on ROIs or on folders, by dialog or with a macro's options. */
public final class JobCommand implements PlugIn {
    @Override
    public void run(String argument) {
        Job job = argument.endsWith("average") ? Job.AVERAGE : argument.equals("export") ? Job.EXPORT : Job.INTERPOLATE;
        boolean scripted = Host.isScripted();
        String options = Host.macroOptions();
        MacroRecording.takeOver();
        Host.attempt(scripted, () -> run(job, argument.startsWith("batch"), scripted, options));
    }

    private static void run(Job job, boolean batch, boolean scripted, String text) {
        ImagePlus image = batch ? null : Host.image();
        List<Option> options = FileOptions.of(job, Option.Scope.WINDOWS);
        Optional<Settings> chosen = scripted
                ? Optional.of(OptionText.parse(job, text, options))
                : job == Job.EXPORT ? ExportDialog.ask(image) : new JobDialog(job, batch, image).ask();
        if (!chosen.isPresent()) {
            return;
        }
        Settings settings = chosen.get();
        if (batch && settings.windows.input.isEmpty()) {
            throw new WrongCall("A batch needs a folder to read. Give it as input.");
        }
        String command = (batch ? "Batch " : "") + job.title + "...";
        Runnable record = () -> MacroRecording.record(command, OptionText.format(settings, options));
        ImageJRun.run(settings, image, scripted ? Optional.empty() : Optional.of(record));
    }
}
