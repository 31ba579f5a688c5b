package org.meancontour.scijava;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meancontour.Input;
import org.meancontour.MeanContour;
import org.meancontour.Options;
import org.meancontour.files.format.imagej.RoiMarks;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.work.Lists;
import org.scijava.convert.ConvertService;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.service.AbstractService;
import org.scijava.service.SciJavaService;
import org.scijava.service.Service;

/** {@link MeanContour} for any outlines that {@link ConvertService} can turn into ImageJ ROIs, and for label images. */
@Plugin(type = Service.class)
public final class MeanContourService extends AbstractService implements SciJavaService {
    @Parameter
    private ConvertService convertService;

    /** Finds the consensus of outlines; the options are those of {@link MeanContour}. */
    public MeanContour.Result average(List<?> outlines, @Nullable String options) {
        return MeanContour.average(input(outlines, new int[0]), Options.parse(Objects.toString(options, "")));
    }

    /**
     * Returns the outlines in a list, an array, an overlay, or what converts to one, as a ROITree
     * does.
     */
    public List<?> list(Object outlines) {
        if (isImage(outlines)) {
            return Collections.singletonList(outlines);
        }
        if (outlines instanceof Object[]) {
            return Arrays.asList((Object[]) outlines);
        }
        if (outlines instanceof Collection) {
            return Arrays.asList(((Collection<?>) outlines).toArray());
        }
        Overlay overlay = outlines instanceof Overlay
                ? (Overlay) outlines
                : convertService.supports(outlines, Overlay.class)
                        ? convertService.convert(outlines, Overlay.class)
                        : null;
        return overlay == null
                ? Collections.singletonList(outlines)
                : Lists.filter(Arrays.asList(overlay.toArray()), roi -> RoiMarks.of(roi) != Mark.DISPLAY);
    }

    /**
     * Fills the slices between keys.
     *
     * @param slices each key's slice, from 1; empty if the keys are ROIs that carry their positions
     */
    public MeanContour.Result interpolate(List<?> keys, int[] slices, String options) {
        return interpolate(keys, slices, null, options);
    }

    /**
     * The same on an image, if there is one. With the option {@code use_image}, it guides the
     * filling.
     */
    public MeanContour.Result interpolate(
            List<?> keys, int[] slices, @Nullable ImagePlus image, @Nullable String options) {
        return MeanContour.interpolate(input(keys, slices).on(image), Options.parse(Objects.toString(options, "")));
    }

    /**
     * Converts ROIs to another type, such as imglib2-roi's {@code Polygon2D}.
     *
     * @throws IllegalArgumentException if one cannot be, as a ROI with holes cannot be a polygon
     */
    public <T> List<T> convert(List<Roi> rois, Class<T> type) {
        return Lists.map(rois, roi -> convert(roi, type));
    }

    private <T> T convert(Roi roi, Class<T> type) {
        Object converted = roi;
        // Fiji's converters declare Polygon2D, and make a WritablePolygon2D.
        for (Class<?> declared :
                Lists.<Class<?>>join(Collections.singleton(type), Arrays.asList(type.getInterfaces()))) {
            if (!type.isInstance(converted) && convertService.supports(roi, declared)) {
                converted = convertService.convert(roi, declared);
            }
        }
        if (!type.isInstance(converted)) {
            throw new IllegalArgumentException(String.format(
                    "No converter makes a %s of the %s ROI '%s'. Ask for ImageJ ROIs" + " instead.",
                    type.getName(), roi.getTypeAsString(), roi.getName()));
        }
        return type.cast(converted);
    }

    /** Whether all are images, such as Fiji's {@code Dataset}s. A mask that converts to a ROI is none. */
    boolean areImages(List<?> outlines) {
        return !outlines.isEmpty() && outlines.stream().allMatch(this::isImage);
    }

    private boolean isImage(@Nullable Object thing) {
        return thing instanceof ImagePlus
                || (thing != null
                        && !(thing instanceof Collection)
                        && convertService.supports(thing, ImagePlus.class)
                        && !convertService.supports(thing, Roi.class));
    }

    private Input input(List<?> outlines, int[] slices) {
        if (areImages(outlines)) {
            return Input.ofLabels(outlines.stream()
                    .map(each -> convertService.convert(each, ImagePlus.class))
                    .toArray(ImagePlus[]::new));
        }
        return Input.ofRois(toRois(outlines, slices));
    }

    /** Fiji turns a mask that is no ImageJ shape into a ROI that is a picture of it. */
    private static Roi traced(ImageRoi picture) {
        ImageProcessor pixels = picture.getProcessor().convertToFloatProcessor();
        pixels.setThreshold(Float.MIN_NORMAL, Float.MAX_VALUE, ImageProcessor.NO_LUT_UPDATE);
        Roi mask = new ThresholdToSelection().convert(pixels);
        if (mask == null) {
            return picture;
        }
        mask.setLocation(picture.getBounds().x + mask.getBounds().x, picture.getBounds().y + mask.getBounds().y);
        return mask;
    }

    private List<Roi> toRois(List<?> outlines, int[] slices) {
        if (slices.length > 0 && slices.length != outlines.size()) {
            throw new IllegalArgumentException("There are "
                    + outlines.size()
                    + " keys and "
                    + slices.length
                    + " slices. Give one slice for each key.");
        }
        return Lists.map(Lists.indices(outlines.size()), i -> {
            Roi roi = (Roi) toRoi(outlines.get(i), i).clone();
            if (slices.length > 0) {
                roi.setPosition(slices[i]);
            }
            return roi;
        });
    }

    /** Fiji's converters declare the subclass that they make, so those are asked for first. */
    private Roi toRoi(Object outline, int index) {
        if (outline instanceof Roi) {
            return (Roi) outline;
        }
        for (Class<? extends Roi> type :
                Arrays.asList(PolygonRoi.class, ShapeRoi.class, OvalRoi.class, ImageRoi.class, Roi.class)) {
            Roi roi = outline != null && convertService.supports(outline, type)
                    ? convertService.convert(outline, type)
                    : null;
            if (roi != null) {
                return roi instanceof ImageRoi ? traced((ImageRoi) roi) : roi;
            }
        }
        throw new IllegalArgumentException("No converter makes an ImageJ ROI of outline "
                + (index + 1)
                + ", "
                + outline
                + ". Give ROIs or polygons.");
    }
}
