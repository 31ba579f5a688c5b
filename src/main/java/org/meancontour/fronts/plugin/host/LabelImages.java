package org.meancontour.fronts.plugin.host;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.format.raster.OpenLabels;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** The open masks and label images that a job reads. */
public final class LabelImages {
    /** How the title of a label image that a job has made begins. */
    public static final String RESULT = "Labels of ";

    private LabelImages() {}

    /** The open images that have the size of one, itself among them, by their titles. Results are left out. */
    public static List<ImagePlus> like(ImagePlus image) {
        int[] ids = WindowManager.getIDList();
        List<ImagePlus> open = new ArrayList<>(Collections.singleton(image));
        for (int id : ids == null ? new int[0] : ids) {
            ImagePlus other = WindowManager.getImage(id);
            if (other != null
                    && other != image
                    && !other.getTitle().startsWith(RESULT)
                    && other.getWidth() == image.getWidth()
                    && other.getHeight() == image.getHeight()
                    && other.getStackSize() % image.getStackSize() == 0) {
                open.add(other);
            }
        }
        open.sort(Comparator.comparing(ImagePlus::getTitle));
        return open;
    }

    /** Those that the settings name, or else those that a user would mean. */
    public static List<ImagePlus> chosen(Settings settings, @Nullable ImagePlus current) {
        List<ImagePlus> images = Lists.map(settings.windows.labelImages, LabelImages::titled);
        if (images.isEmpty() && current != null && settings.job != Job.AVERAGE) {
            images.add(current);
        } else if (images.isEmpty() && current != null) {
            images = Lists.filter(like(current), each -> each.getStackSize() == current.getStackSize());
            images.removeIf(
                    each -> each.getTitle().equals(settings.windows.guideImage) || !OpenLabels.looksPainted(each));
        }
        if (settings.job != Job.AVERAGE ? images.size() != 1 : images.size() < 2) {
            throw new Refusal((settings.job != Job.AVERAGE
                            ? (settings.fills() ? "Filling" : "Export") + " takes one label image"
                            : "Averaging takes a label image for each of two or more experts")
                    + ", and found " + images.size() + ". Open them, or name them with the option label_images.");
        }
        return images;
    }

    public static ImagePlus titled(String title) {
        ImagePlus image = WindowManager.getImage(title);
        if (image == null) {
            throw new Refusal("No open image has the title '" + title + "'. Open: "
                    + Lists.brief(Arrays.asList(WindowManager.getImageTitles())) + ".");
        }
        return image;
    }
}
