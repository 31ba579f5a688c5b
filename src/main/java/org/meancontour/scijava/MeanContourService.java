package org.meancontour.scijava;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meancontour.MeanContour;
import org.meancontour.files.format.imagej.RoiMarks;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.work.Lists;
import org.scijava.convert.ConvertService;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.service.AbstractService;
import org.scijava.service.SciJavaService;
import org.scijava.service.Service;

/** {@link MeanContour} for any outlines that {@link ConvertService} can turn into ImageJ ROIs. */
@Plugin(type = Service.class)
public final class MeanContourService extends AbstractService implements SciJavaService {
    @Parameter
    private ConvertService convertService;

    /** Finds the consensus of outlines; the options are those of {@link MeanContour}. */
    public MeanContour.Result average(List<?> outlines, @Nullable String options) {
        return MeanContour.average(toRois(outlines, new int[0]), Objects.toString(options, ""));
    }

    /**
     * Returns the outlines in a list, an array, an overlay, or what converts to one, as a ROITree
     * does.
     */
    public List<?> list(Object outlines) {
        if (outlines instanceof Object[]) {
            return Arrays.asList((Object[]) outlines);
        }
        if (outlines instanceof Collection) {
            return new ArrayList<>((Collection<?>) outlines);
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
        return MeanContour.interpolate(toRois(keys, slices), image, Objects.toString(options, ""));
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
        for (Class<? extends Roi> type : Arrays.asList(PolygonRoi.class, ShapeRoi.class, OvalRoi.class, Roi.class)) {
            Roi roi = outline != null && convertService.supports(outline, type)
                    ? convertService.convert(outline, type)
                    : null;
            if (roi != null) {
                return roi;
            }
        }
        throw new IllegalArgumentException("No converter makes an ImageJ ROI of outline "
                + (index + 1)
                + ", "
                + outline
                + ". Give ROIs or polygons.");
    }
}
