package org.meancontour.fronts.plugin.dialog;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.meancontour.files.format.raster.OpenLabels;
import org.meancontour.fronts.plugin.host.LabelImages;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.work.Lists;

/** Asks which open images hold the labels, and which one guides, if there is a choice. */
final class LabelChoice {
    private static final String NONE = "None";

    private LabelChoice() {}

    /** Returns nothing if the user cancels. */
    static Optional<Settings> ask(Settings settings, ImagePlus current) {
        List<ImagePlus> open = LabelImages.like(current);
        if (open.size() < 2) {
            return Optional.of(settings);
        }
        String[] titles = Lists.map(open, ImagePlus::getTitle).toArray(new String[0]);
        boolean several = settings.job == Job.AVERAGE;
        GenericDialog dialog = new GenericDialog("Label Images");
        if (several) {
            dialog.addMessage("Tick each expert's labels.");
            for (ImagePlus image : open) {
                // ImageJ would show an underscore as a space.
                dialog.addCheckbox("", OpenLabels.looksPainted(image));
                ((Checkbox) dialog.getCheckboxes().lastElement()).setLabel(image.getTitle());
            }
        } else {
            ImagePlus likely = OpenLabels.looksPainted(current)
                    ? current
                    : open.stream().filter(OpenLabels::looksPainted).findFirst().orElse(current);
            dialog.addChoice("Labels to fill", titles, likely.getTitle());
        }
        if (settings.fills()) {
            List<String> pictures =
                    Lists.map(Lists.filter(open, image -> !OpenLabels.looksPainted(image)), ImagePlus::getTitle);
            List<String> choices = Lists.join(Collections.singleton(NONE), Arrays.asList(titles));
            String likely = pictures.size() == 1 && settings.filling.useImage ? pictures.get(0) : NONE;
            dialog.addChoice("Image to follow", choices.toArray(new String[0]), likely);
        }
        dialog.showDialog();
        if (!dialog.wasOKed()) {
            return Optional.empty();
        }
        List<String> labels = several
                ? Lists.filter(Arrays.asList(titles), title -> dialog.getNextBoolean())
                : Collections.singletonList(dialog.getNextChoice());
        String guide = settings.fills() ? dialog.getNextChoice() : NONE;
        return Optional.of(settings.with("label_images", String.join("|", labels))
                .with("guide_image", guide.equals(NONE) ? "" : guide));
    }
}
