package org.meancontour.model.drawing;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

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

    /** The value that was taken for the background, as it lies along the border; or 0. */
    public final long guessedBackground;

    /** How the source was read, where the user might expect otherwise. */
    public final List<Note> remarks;

    /** The image that was outlined, if its pixels can be read. */
    public final Optional<ImageSource> image;

    public final Naming naming;

    /** What else its file says, for a writer of the same format. */
    public final Optional<Original> original;

    /** The value that each class has in all images of a batch, by its folded name. Empty for a single image. */
    public final Map<String, Long> classValues;

    /** The outlines of an earlier consensus of this image, with the decisions on them. They are no expert's. */
    public final List<Annotation> consensus;

    /** The fields of a set while a changed copy of it is made. */
    private static final class Draft {
        String author = "";
        List<Annotation> annotations;
        ImageGrid grid;
        boolean labelled;
        long maskValue;
        long guessedBackground;
        List<Note> remarks = Collections.emptyList();
        Optional<ImageSource> image = Optional.empty();
        Naming naming = Naming.FREE;
        List<Annotation> consensus = Collections.emptyList();
        Optional<Original> original = Optional.empty();
        Map<String, Long> classValues = Collections.emptyMap();

        Draft(List<Annotation> annotations, ImageGrid grid) {
            this.annotations = Lists.frozen(annotations);
            this.grid = grid;
        }
    }

    public AnnotationSet(String source, List<Annotation> annotations, ImageGrid grid) {
        this(source, new Draft(annotations, grid));
    }

    private AnnotationSet(String source, Draft draft) {
        this.source = source;
        author = draft.author;
        annotations = draft.annotations;
        grid = draft.grid;
        labelled = draft.labelled;
        maskValue = draft.maskValue;
        guessedBackground = draft.guessedBackground;
        remarks = draft.remarks;
        image = draft.image;
        naming = draft.naming;
        consensus = draft.consensus;
        original = draft.original;
        classValues = draft.classValues;
    }

    private AnnotationSet with(Consumer<Draft> change) {
        Draft draft = new Draft(annotations, grid);
        draft.author = author;
        draft.labelled = labelled;
        draft.maskValue = maskValue;
        draft.guessedBackground = guessedBackground;
        draft.remarks = remarks;
        draft.image = image;
        draft.naming = naming;
        draft.consensus = consensus;
        draft.original = original;
        draft.classValues = classValues;
        change.accept(draft);
        return new AnnotationSet(source, draft);
    }

    public AnnotationSet by(String expert) {
        return with(draft -> draft.author = expert);
    }

    /** The same source with other annotations, on another grid. */
    public AnnotationSet on(ImageGrid other, List<Annotation> moved) {
        return with(draft -> {
            draft.grid = other;
            draft.annotations = Lists.frozen(moved);
        });
    }

    public AnnotationSet withRemarks(Collection<Note> more) {
        return with(draft -> draft.remarks = Lists.frozen(Lists.join(remarks, more)));
    }

    public AnnotationSet asLabels() {
        return with(draft -> draft.labelled = true);
    }

    public AnnotationSet asMask(long value) {
        return with(draft -> draft.maskValue = value);
    }

    public AnnotationSet after(List<Annotation> earlier) {
        return with(draft -> draft.consensus = Lists.frozen(earlier));
    }

    public AnnotationSet named(Naming how) {
        return with(draft -> draft.naming = how);
    }

    public AnnotationSet from(Original file) {
        return with(draft -> draft.original = Optional.of(file));
    }

    public AnnotationSet withClassValues(Map<String, Long> values) {
        return with(draft -> draft.classValues = Collections.unmodifiableMap(values));
    }

    /** The originals of one kind among some sets, in the order of their authors' names. */
    public static <T extends Original> List<T> originals(List<AnnotationSet> sets, Class<T> kind) {
        List<AnnotationSet> own =
                Lists.filter(sets, set -> set.original.filter(kind::isInstance).isPresent());
        own.sort(Comparator.comparing(set -> set.author));
        return Lists.map(own, set -> kind.cast(set.original.get()));
    }

    /** Whether they are the blobs of a white mask, whose value is no label. */
    public boolean isWhite() {
        return maskValue == 255 || maskValue == 65_535;
    }

    /** Whether they were traced from a label image or mask. */
    public boolean isPainted() {
        return labelled || maskValue != 0;
    }

    public AnnotationSet withRemark(Note remark) {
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
            boolean otherAxes = grid.planes() == size.planes() && grid.last.c != size.last.c;
            throw new Refusal(mismatch + source + " has " + grid
                    + (otherAxes ? ", along other axes. State those with the option axes, as in ZYX." : remedy));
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
        return on(own, annotations).with(draft -> draft.image = Optional.of(pixels));
    }

    public AnnotationSet withGuessedBackground(long value) {
        return with(draft -> draft.guessedBackground = value);
    }
}
