package org.meancontour.annotation;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.work.Lists;
import org.meancontour.work.Refusal;

/** The annotations of one file, folder, ROI Manager or overlay. */
public final class AnnotationSet {
    /** An outline may reach beyond the image, but not with more than the rest of its bounds. */
    private static final double MOSTLY = 0.25;

    /** For messages: the file's path, or a phrase such as "the ROI Manager". */
    public final String source;

    /** The expert whose set it is, if each has their own. */
    public final String author;

    public final List<Annotation> annotations;
    public final ImageGrid grid;

    /** Whether they are the labels of a label image, so that names always tell objects apart. */
    public final boolean labelled;

    /** If they are the blobs of an image with a single value: that value. Otherwise 0. */
    public final long maskValue;

    /** How the source was read, where the user might expect otherwise. */
    public final List<String> remarks;

    /** The image that was outlined, if its pixels can be read. */
    public final Optional<ImageSource> image;

    public AnnotationSet(String source, List<Annotation> annotations, ImageGrid grid) {
        this(source, "", annotations, grid, false, 0, Collections.emptyList(), Optional.empty());
    }

    private AnnotationSet(
            String source,
            String author,
            List<Annotation> annotations,
            ImageGrid grid,
            boolean labelled,
            long maskValue,
            List<String> remarks,
            Optional<ImageSource> image) {
        this.source = source;
        this.author = author;
        this.annotations = Lists.frozen(annotations);
        this.grid = grid;
        this.labelled = labelled;
        this.maskValue = maskValue;
        this.remarks = Lists.frozen(remarks);
        this.image = image;
    }

    public AnnotationSet by(String expert) {
        return new AnnotationSet(source, expert, annotations, grid, labelled, maskValue, remarks, image);
    }

    /** The same source with other annotations, on another grid. */
    public AnnotationSet on(ImageGrid other, List<Annotation> moved) {
        return new AnnotationSet(source, author, moved, other, labelled, maskValue, remarks, image);
    }

    public AnnotationSet withRemarks(Collection<String> more) {
        return new AnnotationSet(
                source, author, annotations, grid, labelled, maskValue, Lists.join(remarks, more), image);
    }

    public AnnotationSet asLabels() {
        return new AnnotationSet(source, author, annotations, grid, true, maskValue, remarks, image);
    }

    public AnnotationSet asMask(long value) {
        return new AnnotationSet(source, author, annotations, grid, labelled, value, remarks, image);
    }

    /** Whether they were traced from a label image or mask. */
    public boolean isPainted() {
        return labelled || maskValue != 0;
    }

    public AnnotationSet withRemark(String remark) {
        return withRemarks(Collections.singleton(remark));
    }

    /**
     * The same over an image, whose size and calibration it takes. Refuses an image that it does
     * not fit.
     */
    public AnnotationSet over(ImageSource pixels) {
        ImageGrid size = pixels.grid();
        String mismatch = "The image " + pixels.name() + " has " + size + ", but ";
        String remedy = ". Give the image that was outlined.";
        if (grid.width > 0
                && (grid.width != size.width
                        || grid.height != size.height
                        || (long) grid.last.z * grid.last.t != (long) size.last.z * size.last.t)) {
            throw new Refusal(mismatch + source + " has " + grid + remedy);
        }
        Envelope extent = new Envelope(0, size.width, 0, size.height);
        for (Annotation each : Lists.filter(annotations, annotation -> !annotation.region.isEmpty())) {
            Envelope bounds = each.region.bounds();
            if (!each.position.fits(size) || extent.intersection(bounds).getArea() < MOSTLY * bounds.getArea()) {
                throw new Refusal(mismatch
                        + "'"
                        + each.name
                        + "'"
                        + each.position.on(grid).suffix()
                        + " in "
                        + source
                        + " lies outside it"
                        + remedy);
            }
        }
        ImageGrid own = size.spacing.calibrated() ? size : size.with(grid.spacing);
        if (grid.placement.scanner.isPresent() && !size.placement.scanner.isPresent()) {
            own = new ImageGrid(size.width, size.height, size.last, grid.spacing, grid.placement);
        }
        return new AnnotationSet(source, author, annotations, own, labelled, maskValue, remarks, Optional.of(pixels));
    }
}
