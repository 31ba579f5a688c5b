package org.meancontour.annotation;

import java.util.Collections;
import java.util.List;
import org.meancontour.work.Lists;

/** The annotations of one file, folder, ROI Manager or overlay. */
public final class AnnotationSet {
    /** For messages: the file's path, or a phrase such as "the ROI Manager". */
    public final String source;

    /** The expert whose set it is, if each has their own. */
    public final String author;

    public final List<Annotation> annotations;
    public final ImageGrid grid;

    /** Whether they are the labels of a label image, so that names always tell objects apart. */
    public final boolean labelled;

    /** How the source was read, where the user might expect otherwise. */
    public final List<String> remarks;

    public AnnotationSet(String source, List<Annotation> annotations, ImageGrid grid) {
        this(source, "", annotations, grid, false, Collections.emptyList());
    }

    private AnnotationSet(
            String source,
            String author,
            List<Annotation> annotations,
            ImageGrid grid,
            boolean labelled,
            List<String> remarks) {
        this.source = source;
        this.author = author;
        this.annotations = Lists.frozen(annotations);
        this.grid = grid;
        this.labelled = labelled;
        this.remarks = Lists.frozen(remarks);
    }

    public AnnotationSet by(String expert) {
        return new AnnotationSet(source, expert, annotations, grid, labelled, remarks);
    }

    public AnnotationSet asLabels() {
        return new AnnotationSet(source, author, annotations, grid, true, remarks);
    }

    public AnnotationSet withRemark(String remark) {
        return new AnnotationSet(
                source,
                author,
                annotations,
                grid,
                labelled,
                Lists.join(remarks, Collections.singleton(remark)));
    }
}
