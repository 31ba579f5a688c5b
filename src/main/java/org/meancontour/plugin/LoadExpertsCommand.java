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
import org.meancontour.io.Palette;
import org.meancontour.io.RoiFiles;
import org.meancontour.job.Guard;
import org.meancontour.job.Option;
import org.meancontour.job.OptionText;
import org.meancontour.job.Options;
import org.meancontour.job.Project;
import org.meancontour.job.Settings;
import org.meancontour.job.WrongCall;
import org.meancontour.work.Lists;

/**
 * Adds one ROI set per expert to the ROI Manager, each with its expert's name prefix and colour.
 */
public final class LoadExpertsCommand implements PlugIn {
    @Override
    public void run(String argument) {
        boolean scripted = Host.isScripted();
        String options = Host.macroOptions();
        List<Option> known = Collections.singletonList(Options.input());
        Recording.takeOver();
        Host.attempt(
                scripted,
                () -> {
                    Settings settings = scripted ? OptionText.parse(options, known) : choose();
                    List<Path> files = Project.paths(settings.input);
                    if (files.isEmpty()) {
                        if (scripted) {
                            throw new WrongCall(
                                    "Name the experts' files, as in input=[ann.zip|bo.zip].");
                        }
                        return;
                    }
                    Shelf manager = new ManagerShelf(WindowManager.getCurrentImage());
                    add(
                            manager,
                            Project.names(files),
                            Guard.run(settings.input, () -> Lists.map(files, RoiFiles::open)));
                    if (!scripted) {
                        Recording.record("Load Expert Sets...", OptionText.format(settings, known));
                    }
                });
    }

    private static Settings choose() {
        FileDialog dialog = new FileDialog(IJ.getInstance(), "Choose one ROI set for each expert");
        dialog.setMultipleMode(true);
        dialog.setDirectory(OpenDialog.getDefaultDirectory());
        dialog.setVisible(true);
        Settings settings = new Settings();
        settings.input =
                Arrays.stream(dialog.getFiles())
                        .map(File::getPath)
                        .sorted()
                        .collect(Collectors.joining("|"));
        return settings;
    }

    /** Experts who are loaded later get other names and colours than those already there. */
    static void add(Shelf manager, List<String> experts, List<List<Roi>> sets) {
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
