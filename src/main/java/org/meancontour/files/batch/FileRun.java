package org.meancontour.files.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.interpret.Readings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.ReportCache;
import org.meancontour.jobs.report.Table;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.jobs.run.Jobs;
import org.meancontour.jobs.run.Result;
import org.meancontour.jobs.run.RunCache;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Sentences;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Guard;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** What came of a job on files or folders. In a batch, one bad image does not stop the others. */
public final class FileRun {
    /** The notes, summed up by kind, and then a line for each image. */
    public final List<String> messages;

    /** Why images could not be done. */
    public final List<String> failures;

    /** The number of new outlines. */
    public final int made;

    /** The values of the column that the option returns names, over all images. */
    public final Optional<List<String>> returned;

    /** What is kept of one image, once its files are staged. */
    private static final class Done {
        List<Note> notes = Collections.emptyList();
        String summary = "";
        Optional<List<String>> returned = Optional.empty();
        Map<TableKind, Table> tables = Collections.emptyMap();
        String failure = "";
        int made;
    }

    private FileRun(ProjectFiles project, List<Done> images, boolean dryRun) {
        failures = Lists.frozen(failures(images));
        Map<String, List<Note>> notes = new LinkedHashMap<>();
        List<String> summaries = new ArrayList<>();
        for (int i = 0; i < images.size(); i++) {
            String name = project.images.get(i).name;
            if (images.get(i).failure.isEmpty()) {
                notes.put(name, images.get(i).notes);
                summaries.add((project.batch ? name + ": " : "") + images.get(i).summary);
            }
        }
        if (!project.batch) {
            project.notes.addAll(images.get(0).notes);
        }
        List<String> lines = Sentences.of(project.notes.all());
        lines.addAll(project.batch ? Sentences.ofBatch(notes) : Collections.emptyList());
        lines.addAll(summaries);
        if (project.batch) {
            lines.add((images.size() - failures.size()) + " of " + Words.count(images.size(), "image")
                    + (dryRun ? " read, and nothing written." : " done."));
        }
        messages = Lists.frozen(lines);
        made = (int) Lists.sum(images, image -> image.made);
        returned = images.stream()
                .filter(image -> image.returned.isPresent())
                .map(image -> image.returned.get())
                .reduce(Lists::join);
    }

    /**
     * Does the run.
     *
     * @throws Refusal if nothing can be done at all
     * @throws CancellationException if cancelled, and then nothing is written
     */
    public static FileRun of(List<Path> inputs, Settings settings, Workers workers) {
        ProjectFiles project = new ProjectFiles(inputs, settings);
        if (project.experts.size() > 1) {
            settings.averaging.checkWeights(project.experts);
        }

        Workers inner = project.batch ? workers.within(project.images.size()) : workers;
        try (OutputFiles outputs = new OutputFiles(settings, project.files, project.batch)) {
            if (outputs.isEmpty()
                    && !settings.output.dryRun
                    && settings.text(FileOptions.returns(settings.job)).isEmpty()) {
                throw new WrongCall(
                        "Nothing would be written. Give the option out, or a report, a table, labels or a picture.");
            }
            BatchReading reading = new BatchReading(project, settings, workers);
            Function<ProjectImage, Done> job =
                    image -> process(project, image, reading.settings, reading.classValues, outputs, inner);
            List<Done> images = (project.batch ? workers : Workers.SERIAL)
                    .map(project.images, image -> attempt(image, job, project.batch));
            workers.checkCancelled();
            if (!settings.output.dryRun && images.stream().anyMatch(image -> image.failure.isEmpty())) {
                outputs.stageReport(Commands.line(inputs, settings), failures(images), project.notes.all());
                outputs.commit(Lists.map(images, image -> image.tables)).forEach(project.notes::add);
            }
            return new FileRun(project, images, settings.output.dryRun);
        }
    }

    private static List<String> failures(List<Done> images) {
        return Lists.filter(Lists.map(images, image -> image.failure), failure -> !failure.isEmpty());
    }

    private static Done attempt(ProjectImage image, Function<ProjectImage, Done> job, boolean batch) {
        try {
            return Guard.run(image.toString(), () -> job.apply(image));
        } catch (Refusal e) {
            if (!batch) {
                throw e;
            }
            Done failed = new Done();
            failed.failure = image.name + ": " + e.getMessage();
            return failed;
        }
    }

    private static Done process(
            ProjectFiles project,
            ProjectImage image,
            Settings settings,
            Map<String, Long> classValues,
            OutputFiles outputs,
            Workers workers) {
        image.check(project.experts.size());
        if (!settings.output.dryRun) {
            outputs.reserve(image.name);
        }
        return image.withSets(settings, classValues, workers, sets -> {
            outputs.check(image.name, sets, settings);
            if (settings.output.dryRun) {
                Interpretation meant = new Interpretation(sets, settings, workers, new Memo<>(false));
                Done shown = new Done();
                shown.notes = Readings.all(meant);
                shown.summary = "Read as: " + Readings.summary(meant) + ".";
                return shown;
            }
            Result result = Jobs.run(
                    ReviewedSets.after(outputs.roiSet(image.name), sets, settings), settings, workers, RunCache.NONE);
            return finish(project, image, Report.of(result, workers, ReportCache.NONE), outputs, workers);
        });
    }

    private static Done finish(
            ProjectFiles project, ProjectImage image, Report report, OutputFiles outputs, Workers workers) {
        for (String absent :
                Lists.filter(project.experts, expert -> !image.experts().contains(expert))) {
            report.notes().add(Skipped.NO_FILE.of(absent));
        }
        Done done = new Done();
        done.tables = outputs.stage(image.name, image.title(), report, report.result.input.sets.get(0).image, workers);
        done.returned = FileOptions.returned(report);
        done.made = report.result.outlines.size();
        done.notes = report.notes().all();
        done.summary = report.summary();
        return done;
    }
}
