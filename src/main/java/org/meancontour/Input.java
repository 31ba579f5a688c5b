package org.meancontour;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.files.format.imagej.OpenImage;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.files.format.raster.LabelTracer;
import org.meancontour.files.format.raster.OpenLabels;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** What a job works on: ROIs or label images, of one image. A job never changes them. */
public final class Input {
    private static final String LIST = "the list of ROIs";

    /** Makes a set of each expert's ROIs or labels, or a single one of all. */
    interface Source {
        List<AnnotationSet> read(Settings settings, Workers workers);
    }

    final Source source;
    private final @Nullable ImagePlus image;

    Input(Source source, @Nullable ImagePlus image) {
        this.source = source;
        this.image = image;
    }

    /** ROIs that are given together, as in the ROI Manager. They carry their positions. */
    public static Input ofRois(Collection<? extends Roi> rois) {
        return ofExperts(Collections.singletonMap(LIST, rois));
    }

    /** Each expert's ROIs, by the expert's name. */
    public static Input ofExperts(Map<String, ? extends Collection<? extends Roi>> experts) {
        Map<String, List<RoiSnapshot>> copies = new LinkedHashMap<>();
        experts.forEach((name, rois) -> copies.put(name, Lists.map(new ArrayList<Roi>(rois), RoiSnapshot::of)));
        return new Input((settings, workers) -> Lists.map(copies.entrySet(), Input::set), null);
    }

    private static AnnotationSet set(Map.Entry<String, List<RoiSnapshot>> own) {
        return new AnnotationSet(own.getKey(), Lists.map(own.getValue(), RoiSnapshot::annotation), ImageGrid.UNKNOWN)
                .by(own.getKey());
    }

    /** A label image or mask to fill; or one of each expert, who is named after its title. */
    public static Input ofLabels(ImagePlus... images) {
        List<ImagePlus> all = Lists.frozen(Arrays.asList(images));
        return new Input(
                (settings, workers) -> LabelTracer.together(
                        FileOptions.reading(settings, false).by(workers), reading -> OpenLabels.trace(all, reading)),
                null);
    }

    /** The same on the image that was outlined. That gives the size and calibration, and with {@link Options#useImage} guides the filling. */
    public Input on(@Nullable ImagePlus outlined) {
        return new Input(source, outlined);
    }

    List<AnnotationSet> read(Settings settings, Workers workers) {
        List<AnnotationSet> sets = source.read(settings, workers);
        if (image == null) {
            return sets;
        }
        OpenImage pixels = new OpenImage(image);
        return Lists.map(
                sets,
                set -> settings.usesImage() || set.isPainted()
                        ? set.over(pixels)
                        : set.on(pixels.grid(), set.annotations));
    }
}
