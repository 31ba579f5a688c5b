package org.meancontour.files.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.Decision;
import org.meancontour.model.drawing.EarlierConsensus;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Reads the decisions in a ROI set that a new consensus is about to replace, so that they are kept. */
final class ReviewedSets {
    private ReviewedSets() {}

    /** The consensus in a file; none if there is no such file. A file that cannot be read may be replaced, as any other. */
    static List<Annotation> read(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? EarlierConsensus.among(Formats.read(file, new Reading(true)).annotations)
                    : Collections.emptyList();
        } catch (Refusal noSet) {
            return Collections.emptyList();
        }
    }

    static boolean hasDecisions(List<Annotation> consensus) {
        return consensus.stream().anyMatch(each -> EarlierConsensus.decision(each) != Decision.NONE);
    }

    /** An image's sets, after the consensus in a file. */
    static List<AnnotationSet> after(Optional<Path> file, List<AnnotationSet> sets, Settings settings) {
        List<Annotation> earlier =
                settings.job == Job.AVERAGE && file.isPresent() ? read(file.get()) : Collections.emptyList();
        return hasDecisions(earlier) ? Lists.map(sets, set -> set.after(earlier)) : sets;
    }
}
