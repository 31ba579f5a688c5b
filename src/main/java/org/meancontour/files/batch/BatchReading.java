package org.meancontour.files.batch;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.meancontour.files.format.catalog.Alignment;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.options.AveragingSettings.Experts;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.note.Fact;
import org.meancontour.model.work.Guard;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/**
 * Reads all images of a batch in one way. Where they would be guessed differently, the reading of most is stated for
 * all, as if by an option. Each class gets one value, although an image may lack some classes.
 */
final class BatchReading {
    /** The settings that every image is run with. */
    Settings settings;

    /** By the classes' folded names. There are none if the images agree anyway. */
    Map<String, Long> classValues = Collections.emptyMap();

    private final ProjectFiles project;

    /** How one image would be read alone. It keeps none of its outlines. */
    private static final class Survey {
        final List<AnnotationSet> painted;
        final int outlines;
        final Experts experts;
        final List<Experts> possible;
        final ClassBy classes;
        final List<ObjectClass> stated;
        final List<ObjectClass> alone;
        final boolean votes;

        Survey(Interpretation meant) {
            List<AnnotationSet> sets =
                    Lists.filter(meant.input.sets, set -> set.isPainted() && !set.annotations.isEmpty());
            painted = Lists.map(sets, set -> set.on(set.grid, Collections.emptyList()));
            outlines = meant.input.outlines.size();
            experts = meant.expertsBy;
            possible = experts == Experts.AUTO
                    ? Collections.emptyList()
                    : Lists.filter(Arrays.asList(Experts.values()), meant::canTell);
            classes = meant.classes.source;
            stated = meant.classes.stated;
            alone = meant.classes.all;
            votes = meant.votes();
        }
    }

    BatchReading(ProjectFiles project, Settings given, Workers workers) {
        this.project = project;
        settings = given;
        List<Survey> images;
        // Each reading depends on those before it, so the images are looked at again once one is stated.
        do {
            images = project.batch ? survey(workers) : Collections.emptyList();
        } while (statesBackground(images)
                || statesPixels(images)
                || statesExperts(images)
                || statesClasses(images)
                || statesVote(images));
        Map<String, Long> common = ObjectClass.distinctValues(Lists.flatMap(images, image -> image.stated));
        List<ObjectClass> all = Lists.flatMap(images, image -> image.alone);
        boolean agree = Lists.distinct(all, kind -> kind.value + " " + Names.folded(kind.name))
                                .size()
                        == common.size()
                && Lists.distinct(all, kind -> kind.value).size() == common.size();
        classValues = agree ? classValues : common;
    }

    private List<Survey> survey(Workers workers) {
        Workers inner = workers.within(project.images.size());
        return Lists.filter(
                Lists.flatMap(workers.within(1).map(project.images, image -> survey(image, inner)), found -> found),
                image -> image.outlines > 0);
    }

    private List<Survey> survey(ProjectImage image, Workers workers) {
        try {
            return Guard.run(
                    image.toString(),
                    () -> Collections.singletonList(
                            new Survey(Interpretation.survey(Alignment.of(image.read(settings, workers)), settings))));
        } catch (Refusal reportedWhenRun) {
            return Collections.emptyList();
        }
    }

    /** States an option that the user has left open, and says whether it did. */
    private boolean state(String option, String value) {
        Option known = Option.named(option, Settings.options(settings.job, Option.Scope.LABELS));
        if (!settings.text(known).equals(known.defaultValue)) {
            return false;
        }
        settings = settings.with(known, value);
        project.notes.add(Fact.ONE_READING.of(option + "=" + value));
        return true;
    }

    /** The reading with the most weight; of two that tie, the one that sorts first. Nothing if all agree. */
    private static <T, R extends Comparable<R>> Optional<R> ofMost(
            List<T> items, Function<T, R> reading, ToDoubleFunction<T> weight) {
        Map<R, List<T>> votes = new TreeMap<>(Lists.group(items, reading));
        return votes.size() < 2
                ? Optional.empty()
                : Optional.of(Lists.best(votes.entrySet(), vote -> Lists.sum(vote.getValue(), weight))
                        .getKey());
    }

    /** Experts may each have their own kind of mask, but none changes theirs from image to image. */
    private boolean statesBackground(List<Survey> images) {
        List<AnnotationSet> files = Lists.flatMap(images, image -> image.painted);
        boolean wavers = Lists.group(files, set -> set.author).values().stream()
                .anyMatch(own ->
                        Lists.distinct(own, set -> set.guessedBackground == 0).size() > 1);
        return wavers
                && state(
                        "background",
                        ofMost(files, set -> set.guessedBackground, set -> 1)
                                .get()
                                .toString());
    }

    /** A label image may have a single value in it. White masks count against that. */
    private boolean statesPixels(List<Survey> images) {
        List<AnnotationSet> files = Lists.flatMap(images, image -> image.painted);
        int labels = Lists.filter(files, set -> set.labelled).size();
        int white = Lists.filter(files, AnnotationSet::isWhite).size();
        return labels > 0 && labels < files.size() && state("pixels", white > labels ? "mask" : "labels");
    }

    private boolean statesExperts(List<Survey> images) {
        Optional<Experts> most = ofMost(images, image -> image.experts, image -> image.outlines);
        return most.isPresent()
                && images.stream().allMatch(image -> image.possible.contains(most.get()))
                && state("experts", Words.of(most.get()));
    }

    /** What a file states of its classes beats any guess. */
    private boolean statesClasses(List<Survey> images) {
        Optional<ClassBy> most = ofMost(images, image -> image.classes, image -> image.outlines);
        return most.isPresent()
                && images.stream().noneMatch(image -> image.classes == ClassBy.STATED)
                && state("classes", Words.of(most.get()));
    }

    private boolean statesVote(List<Survey> images) {
        Optional<Boolean> most = ofMost(images, image -> image.votes, image -> image.outlines);
        return most.isPresent()
                && images.stream().noneMatch(image -> image.painted.isEmpty())
                && state("combine", most.get() ? "vote" : "match");
    }
}
