package org.meancontour.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.meancontour.io.RoiFiles;
import org.meancontour.io.RoiSet;
import org.meancontour.io.Table;
import org.meancontour.work.Lists;
import org.meancontour.work.Progress;
import org.meancontour.work.Refusal;
import org.meancontour.work.Workers;

/** A job on files or folders. In a batch, one bad image does not stop the others. */
public final class FileRun {
    /** What happened, line by line, in the order of the images. */
    public final List<String> messages = new ArrayList<>();

    /** Why images could not be done. */
    public final List<String> failures = new ArrayList<>();

    /** The number of new ROIs. */
    public int made;

    /** The values of the column that the option returns names, over all images. */
    public final List<String> returned = new ArrayList<>();

    private final Job job;
    private final Settings settings;
    private final Project project;

    /** What is kept of one image, once its files are staged. */
    private static final class Done {
        final List<String> messages = new ArrayList<>();
        List<String> returned = Collections.emptyList();
        Map<Sheet, Table> tables = Collections.emptyMap();
        String failure = "";
        int made;
    }

    /**
     * Does the run.
     *
     * @throws Refusal if nothing can be done at all
     * @throws CancellationException if cancelled, and then nothing is written
     */
    public FileRun(Job job, List<Path> inputs, Settings settings, Progress progress) {
        this.job = job;
        this.settings = settings;
        project = new Project(job, inputs, settings);
        if (project.experts.size() > 1) {
            settings.checkWeights(project.experts);
        }
        Workers workers = new Workers(settings.threads, progress);
        Workers inner = project.batch ? workers.within(project.images.size()) : workers;
        try (Exports exports = new Exports(settings, project.files, project.batch)) {
            if (exports.isEmpty() && settings.returns.isEmpty()) {
                throw new WrongCall(
                        "Nothing would be written. Give the option out, or a table, labels or a"
                                + " picture.");
            }
            List<Done> images =
                    (project.batch ? workers : Workers.SERIAL)
                            .map(project.images, image -> attempt(image, exports, inner));
            workers.checkCancelled();
            messages.addAll(project.notes.lines());
            images.forEach(this::collect);
            if (failures.size() < images.size()) {
                exports.commit(Lists.map(images, image -> image.tables));
            }
            if (project.batch) {
                messages.add(
                        (images.size() - failures.size())
                                + " of "
                                + Outcome.count(images.size(), "image")
                                + " done.");
            }
        }
    }

    private void collect(Done image) {
        messages.addAll(image.messages);
        returned.addAll(image.returned);
        made += image.made;
        if (!image.failure.isEmpty()) {
            failures.add(image.failure);
        }
    }

    private Done attempt(Project.Image image, Exports exports, Workers workers) {
        try {
            return Guard.run(
                    Lists.brief(Lists.map(image.files, Path::toString)),
                    () -> process(image, exports, workers));
        } catch (Refusal e) {
            if (!project.batch) {
                throw e;
            }
            Done failed = new Done();
            failed.failure = image.name + ": " + e.getMessage();
            return failed;
        }
    }

    private Done process(Project.Image image, Exports exports, Workers workers) {
        if (new HashSet<>(image.experts).size() < image.experts.size()) {
            throw new Refusal(
                    "It is unclear which of "
                            + Lists.brief(Lists.map(image.files, Path::toString))
                            + " to use, as one folder has two of this name. Rename or remove one.");
        }
        if (image.files.size() == 1 && project.experts.size() > 1) {
            throw new Refusal(
                    image.files.get(0)
                            + " has no counterpart in the other experts' folders. Give the files of"
                            + " one image the same name.");
        }
        exports.reserve(image.name);
        List<RoiSet> sets =
                workers.within(1)
                        .map(image.files, file -> RoiFiles.read(file, job == Job.INTERPOLATE));
        Outcome outcome = job.run(sets, image.experts, settings, workers, Cache.NONE);
        Lists.filter(project.experts, expert -> !image.experts.contains(expert))
                .forEach(
                        expert ->
                                outcome.notes.add(
                                        "No file, so not counted as an expert here", expert));
        Done done = new Done();
        done.tables = exports.stage(image.name, outcome);
        done.returned = outcome.returned();
        done.made = outcome.made.size();
        List<String> lines = outcome.notes.lines();
        lines.add(outcome.summary());
        lines.forEach(line -> done.messages.add(project.batch ? image.name + ": " + line : line));
        return done;
    }
}
