package org.meancontour.fronts.plugin;

import ij.IJ;
import ij.ImagePlus;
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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.files.batch.ProjectFiles;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.catalog.Alignment;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.files.format.dicom.OpenSeries;
import org.meancontour.files.format.dicom.StructureSet;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.OpenImage;
import org.meancontour.files.format.imagej.RoiMarks;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.MacroRecording;
import org.meancontour.fronts.plugin.host.ManagerStore;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.jobs.report.Palette;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.LoadedSets;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.note.Sentences;
import org.meancontour.model.work.Guard;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/**
 * Adds files of any format to the ROI Manager: as they are, or as one set per expert, each with its
 * expert's name prefix and colour.
 */
public final class LoadExpertsCommand implements PlugIn {
    @Override
    public void run(String argument) {
        boolean scripted = Host.isScripted();
        String options = Host.macroOptions();
        MacroRecording.takeOver();
        Host.attempt(scripted, () -> load(scripted, options, argument.equals("plain")));
    }

    private static void load(boolean scripted, String options, boolean plain) {
        List<Option> input = Lists.filter(
                Settings.options(Job.AVERAGE, Option.Scope.MACRO),
                option -> option.name.matches("input|background|slice_axis|axes"));
        Option paths =
                Lists.filter(input, option -> option.name.equals("input")).get(0);
        Settings settings = scripted
                ? OptionText.parse(Job.AVERAGE, options, input)
                : Settings.defaults(Job.AVERAGE).with(paths, choose(plain));
        List<Path> files = settings.windows.input;
        if (files.isEmpty()) {
            if (scripted) {
                throw new WrongCall("Name the experts' files, as in input=[ann.zip|bo.zip].");
            }
            return;
        }
        ImagePlus image = WindowManager.getCurrentImage();
        RoiStore manager = new ManagerStore(image);
        List<AnnotationSet> sets =
                Guard.run(settings.text(paths), () -> read(files, FileOptions.reading(settings, true), image));
        List<List<Roi>> rois = Lists.map(sets, LoadExpertsCommand::rois);
        if (plain && sets.size() == files.size()) {
            manager.exchange(Collections.emptyList(), Lists.flatMap(rois, set -> set));
        } else {
            add(manager, Lists.map(sets, set -> set.author), rois);
        }
        if (image != null) {
            warnOfMisfits(sets, image, scripted);
        }
        if (!scripted) {
            MacroRecording.record(
                    plain ? "Load Outlines..." : "Load Expert Sets...", OptionText.format(settings, input));
        }
    }

    private static void warnOfMisfits(List<AnnotationSet> sets, ImagePlus image, boolean scripted) {
        try {
            sets.forEach(set -> set.over(new OpenImage(image)));
        } catch (Refusal misfit) {
            String warning = "The outlines were loaded, but do not fit. " + misfit.getMessage();
            Host.log(warning);
            if (!scripted) {
                Host.tell(warning);
            }
        }
    }

    /** Of a file with many images, the current one is taken. */
    private static List<AnnotationSet> read(List<Path> files, Reading reading, @Nullable ImagePlus image) {
        String title = image == null ? "" : image.getTitle();
        List<String> experts = ProjectFiles.names(files);
        File only = files.get(0).toAbsolutePath().toFile();
        if (files.size() == 1 && only.getParentFile() != null && areAlike(experts.get(0), title)) {
            // A file that is named after the image tells its expert by its folder.
            experts = Collections.singletonList(only.getParentFile().getName());
        }
        List<AnnotationSet> sets = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            List<ArchivedSet> held = Formats.archived(files.get(i));
            boolean single = Lists.distinct(held, each -> each.image).size() == 1;
            List<ArchivedSet> own = Lists.filter(held, each -> single || areAlike(Formats.stem(each.image), title));
            if (held.isEmpty()) {
                Reading like = reading.like(sets.isEmpty() ? Optional.empty() : sets.get(0).grid.placement.scanner);
                sets.add(Formats.read(files.get(i), like).by(experts.get(i)));
            } else if (own.isEmpty()) {
                throw new Refusal(files.get(i)
                        + " holds several images, and none is named like the current one. Open one of them first, such as "
                        + held.get(0).image + ".");
            }
            for (ArchivedSet each : own) {
                sets.add(each.set.author.isEmpty() ? each.set.by(experts.get(i)) : each.set);
            }
        }
        if (image != null && !AnnotationSet.originals(sets, StructureSet.class).isEmpty()) {
            return OpenSeries.place(sets, ImageJViews.headers(image), ImageJViews.grid(image), title);
        }
        return Alignment.of(sets);
    }

    private static boolean areAlike(String stem, String title) {
        return Names.folded(stem).equals(Names.folded(Formats.stem(title)));
    }

    private static List<Roi> rois(AnnotationSet set) {
        Sentences.of(Lists.map(set.remarks, remark -> remark.in(set.source))).forEach(Host::log);
        List<Roi> rois = new ArrayList<>();
        for (Annotation each : set.annotations) {
            if (!each.region.isEmpty() || each.stored().length > 0) {
                Roi roi = Rois.of(each);
                roi.setName(each.name.isEmpty() ? "blob " + (rois.size() + 1) : each.name);
                RoiMarks.putLoaded(roi, each.classValue, LoadedSets.origin(set));
                rois.add(roi);
            }
        }
        int skipped = set.annotations.size() - rois.size();
        if (skipped > 0) {
            Host.log("Skipped " + skipped + " points, lines or boxes in " + set.source + ".");
        }
        return rois;
    }

    private static String choose(boolean plain) {
        FileDialog dialog = new FileDialog(
                IJ.getInstance(), plain ? "Choose a file of outlines or labels" : "Choose one file for each expert");
        dialog.setMultipleMode(true);
        dialog.setDirectory(OpenDialog.getDefaultDirectory());
        dialog.setVisible(true);
        return Arrays.stream(dialog.getFiles()).map(File::getPath).sorted().collect(Collectors.joining("|"));
    }

    /** Experts who are loaded later get other names and colours than those already there. */
    static void add(RoiStore manager, List<String> experts, List<List<Roi>> sets) {
        List<String> names = Lists.map(manager.all(), roi -> String.valueOf(roi.getName()));
        names.removeIf(name -> !name.contains(":"));
        Set<String> present = Lists.distinct(names, name -> name.substring(0, name.indexOf(':')));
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
