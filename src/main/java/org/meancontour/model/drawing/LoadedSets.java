package org.meancontour.model.drawing;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** Gives ROIs that were loaded from files the sets that those files were, so that a job reads them as it would read the files. */
public final class LoadedSets {
    private static final String LABELS = "labels";
    private static final String MASK = "mask ";
    private static final int WHITE = 255;

    private LoadedSets() {}

    /** What each ROI of a set stores of it; "" for plain outlines. It is a stored format: see docs/formats.md. */
    public static String origin(AnnotationSet set) {
        if (set.isPainted()) {
            return set.labelled ? LABELS : MASK + set.maskValue;
        }
        return set.naming == Naming.FREE ? "" : Words.of(set.naming);
    }

    /** A set for each name prefix, if all ROIs were loaded with one; or else the set as it is. */
    public static List<AnnotationSet> byExpert(AnnotationSet mixed) {
        AnnotationSet all = EarlierConsensus.apart(mixed);
        List<Annotation> drawn = drawn(all.annotations);
        Map<String, List<Annotation>> experts =
                Lists.group(drawn, each -> each.name.substring(0, Math.max(0, each.name.indexOf(':'))));
        if (experts.size() < 2 || experts.containsKey("") || usualOrigin(drawn).isEmpty()) {
            return Collections.singletonList(all);
        }
        return Lists.map(
                experts.entrySet(), own -> all.on(all.grid, own.getValue()).by(own.getKey()));
    }

    private static List<Annotation> drawn(List<Annotation> annotations) {
        return Lists.filter(annotations, each -> each.provenance.mark != Mark.CONSENSUS && !each.provenance.untouched);
    }

    private static String usualOrigin(List<Annotation> drawn) {
        for (Map.Entry<String, List<Annotation>> same :
                Lists.group(drawn, each -> each.origin).entrySet()) {
            if (2 * same.getValue().size() > drawn.size()) {
                return same.getKey();
            }
        }
        return "";
    }

    /**
     * Releases up to 1.2 wrote the keys of a painted stack without their origin. They are known by their made-up
     * names, the pixel edges that they run along, and the filled outlines beside them.
     */
    private static String unmarkedOrigin(AnnotationSet set, List<Annotation> drawn) {
        List<Annotation> traced =
                Lists.filter(drawn, each -> OutlineNames.isOfPaint(each.name) && Staircase.isTraced(each.region));
        if (2 * traced.size() <= drawn.size() || drawn.size() == set.annotations.size()) {
            return "";
        }
        return traced.get(0).value != 0 ? LABELS : MASK + WHITE;
    }

    /** The set as most of its ROIs were loaded. */
    public static AnnotationSet restored(AnnotationSet set) {
        List<Annotation> drawn = drawn(set.annotations);
        String origin = usualOrigin(drawn).isEmpty() ? unmarkedOrigin(set, drawn) : usualOrigin(drawn);
        if (origin.matches(MASK + "\\d{1,18}")) {
            return set.asMask(Long.parseLong(origin.substring(MASK.length())));
        }
        for (Naming naming : Naming.values()) {
            if (origin.equals(Words.of(naming))) {
                return set.named(naming);
            }
        }
        return origin.equals(LABELS) ? set.asLabels() : set;
    }
}
