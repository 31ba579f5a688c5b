package org.meancontour.model.drawing;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** Gives ROIs that were loaded from files the sets that those files were, so that a job reads them as it would read the files. */
public final class LoadedSets {
    private static final String LABELS = "labels";
    private static final String MASK = "mask ";

    private LoadedSets() {}

    /** What each ROI of a set stores of it; "" for plain outlines. It is a stored format: see docs/formats.md. */
    public static String origin(AnnotationSet set) {
        if (set.isPainted()) {
            return set.labelled ? LABELS : MASK + set.maskValue;
        }
        return set.naming == Naming.FREE ? "" : Words.of(set.naming);
    }

    /** The set as most of its ROIs were loaded. With {@code byExpert} there is one for each name prefix, if all were loaded with one. */
    public static List<AnnotationSet> of(AnnotationSet all, boolean byExpert) {
        List<Annotation> drawn = drawn(all.annotations);
        Map<String, List<Annotation>> experts =
                Lists.group(drawn, each -> each.name.substring(0, Math.max(0, each.name.indexOf(':'))));
        if (!byExpert
                || experts.size() < 2
                || experts.containsKey("")
                || usualOrigin(drawn).isEmpty()) {
            return Collections.singletonList(byExpert ? all : restored(all));
        }
        return Lists.map(
                experts.entrySet(),
                own -> restored(all.on(all.grid, own.getValue()).by(own.getKey())));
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

    private static AnnotationSet restored(AnnotationSet set) {
        String origin = usualOrigin(drawn(set.annotations));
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
