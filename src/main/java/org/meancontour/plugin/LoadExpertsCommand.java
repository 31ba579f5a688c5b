package org.meancontour.plugin;

import ij.IJ;
import ij.WindowManager;
import ij.gui.Roi;
import ij.io.OpenDialog;
import ij.plugin.PlugIn;
import java.awt.Color;
import java.awt.FileDialog;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.meancontour.batch.ProjectFiles;
import org.meancontour.format.catalog.Formats;
import org.meancontour.format.imagej.Rois;
import org.meancontour.options.Job;
import org.meancontour.options.Option;
import org.meancontour.options.OptionText;
import org.meancontour.options.Settings;
import org.meancontour.options.WrongCall;
import org.meancontour.plugin.host.Host;
import org.meancontour.plugin.host.MacroRecording;
import org.meancontour.plugin.host.ManagerStore;
import org.meancontour.plugin.host.RoiStore;
import org.meancontour.report.Palette;
import org.meancontour.work.Guard;
import org.meancontour.work.Lists;

/**
 * Adds one ROI set per expert to the ROI Manager, each with its expert's name prefix and colour.
 */
public final class LoadExpertsCommand implements PlugIn {
    @Override
    public void run(String argument) {
        boolean scripted = Host.isScripted();
        String options = Host.macroOptions();
        MacroRecording.takeOver();
        Host.attempt(scripted, () -> load(scripted, options));
    }

    private static void load(boolean scripted, String options) {
        List<Option> input =
                Lists.filter(
                        Settings.options(Job.AVERAGE, Option.Scope.MACRO),
                        option -> option.name.equals("input"));
        Settings settings =
                scripted
                        ? OptionText.parse(Job.AVERAGE, options, input)
                        : Settings.defaults(Job.AVERAGE).with(input.get(0), choose());
        List<Path> files = settings.windows.input;
        if (files.isEmpty()) {
            if (scripted) {
                throw new WrongCall("Name the experts' files, as in input=[ann.zip|bo.zip].");
            }
            return;
        }
        RoiStore manager = new ManagerStore(WindowManager.getCurrentImage());
        add(
                manager,
                ProjectFiles.names(files),
                Guard.run(
                        settings.text(input.get(0)),
                        () -> Lists.map(files, LoadExpertsCommand::open)));
        if (!scripted) {
            MacroRecording.record("Load Expert Sets...", OptionText.format(settings, input));
        }
    }

    private static List<Roi> open(Path file) {
        return Lists.map(Formats.read(file, true).annotations, Rois::of);
    }

    private static String choose() {
        FileDialog dialog = new FileDialog(IJ.getInstance(), "Choose one ROI set for each expert");
        dialog.setMultipleMode(true);
        dialog.setDirectory(OpenDialog.getDefaultDirectory());
        dialog.setVisible(true);
        return Arrays.stream(dialog.getFiles())
                .map(File::getPath)
                .sorted()
                .collect(Collectors.joining("|"));
    }

    /** Experts who are loaded later get other names and colours than those already there. */
    static void add(RoiStore manager, List<String> experts, List<List<Roi>> sets) {
        Set<String> present =
                Lists.distinct(
                        Lists.filter(
                                Lists.map(manager.all(), roi -> String.valueOf(roi.getName())),
                                name -> name.contains(":")),
                        name -> name.substring(0, name.indexOf(':')));
        List<Roi> all = new ArrayList<>();
        for (int i = 0; i < sets.size(); i++) {
            Color color = Palette.expert(present.size());
            String plain = experts.get(i).replace(':', '_');
            String expert = plain;
            for (int copy = 2; !present.add(expert); copy++) {
                expert = plain + "#" + copy;
            }
            for (Roi roi : sets.get(i)) {
                roi.setName(expert + ": " + roi.getName());
                roi.setStrokeColor(color);
                all.add(roi);
            }
        }
        manager.exchange(Collections.emptyList(), all);
    }
}
