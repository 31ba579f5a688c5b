package org.meancontour.files.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.jobs.run.Jobs;
import org.meancontour.jobs.run.RunCache;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.EarlierConsensus;
import org.meancontour.model.work.Guard;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Workers;

/** A batch whose images are averaged one at a time, each with the decisions in its ROI set in the folder of the option out. */
public final class ProjectReview {
    public final List<String> names;
    private final ProjectFiles project;
    private final BatchReading reading;
    private final Settings settings;

    public ProjectReview(Settings given, Workers workers) {
        if (given.windows.input.isEmpty()
                || given.output.out.isEmpty()
                || Formats.find(Format.class, given.output.out).isPresent()) {
            throw new WrongCall(
                    "A review of a batch needs the folder of the experts as input, and a folder for its ROI sets as out.");
        }
        project = new ProjectFiles(given.windows.input, given);
        reading = new BatchReading(project, given, workers);
        settings = reading.settings;
        names = Lists.frozen(Lists.map(project.images, image -> image.name.isEmpty() ? "consensus" : image.name));
    }

    public Path file(int image) {
        return Paths.get(settings.output.out).resolve(FileNames.path(names.get(image) + ".zip"));
    }

    /** The image on which a decision was made last; or else the first. */
    public int lastDecided() {
        for (int image : Lists.sorted(Lists.indices(names.size()), each ->
                (double) -file(each).toFile().lastModified())) {
            if (ReviewedSets.hasDecisions(ReviewedSets.read(file(image)))) {
                return image;
            }
        }
        return 0;
    }

    /** Averages an image, and passes the result on while its pixels can be read. */
    public <T> T open(int index, Workers workers, Function<AveragingResult, T> use) {
        ProjectImage image = project.images.get(index);
        image.check(project.experts.size());
        List<Annotation> earlier = earlier(file(index));
        return Guard.run(
                image.toString(),
                () -> image.withSets(
                        settings,
                        reading.classValues,
                        workers,
                        sets -> use.apply((AveragingResult) Jobs.run(
                                Lists.map(sets, set -> set.after(earlier)), settings, workers, RunCache.NONE))));
    }

    /** The review writes to this file without asking, so it must hold nothing but a consensus. */
    private static List<Annotation> earlier(Path file) {
        List<Annotation> all =
                Files.exists(file) ? Formats.read(file, new Reading(true)).annotations : Collections.emptyList();
        if (EarlierConsensus.among(all).size() < all.size()) {
            throw new Refusal("Will not review into " + file
                    + ": it holds ROIs that are no consensus. Choose another folder as out.");
        }
        return all;
    }
}
