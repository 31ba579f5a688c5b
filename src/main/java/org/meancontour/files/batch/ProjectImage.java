package org.meancontour.files.batch;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.VolumeImage;
import org.meancontour.files.format.catalog.Alignment;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.files.format.raster.LabelTracer;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Affine;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** The files of one image, and how they are read. */
final class ProjectImage {
    String name;
    final List<Source> sources = new ArrayList<>();

    /** The files that may hold its pixels. */
    List<Path> pictures = Collections.emptyList();

    /** Otherwise a picture merely lies beside its set. */
    boolean needsPicture;

    /** What an archive calls it, or "". */
    String fileName = "";

    private SoftReference<List<AnnotationSet>> kept = new SoftReference<>(null);
    private String keptAs = "";

    /** One expert's file, or their part of an archive, which has been read. */
    static final class Source {
        final Path file;
        final String expert;
        final Optional<AnnotationSet> archived;

        Source(Path file, String expert, Optional<AnnotationSet> archived) {
            this.file = file;
            this.expert = expert;
            this.archived = archived;
        }

        boolean isBlank() {
            return archived.isPresent() && archived.get().annotations.stream().allMatch(each -> each.region.isEmpty());
        }

        AnnotationSet read(Reading reading) {
            return archived.orElseGet(() -> Formats.read(file, reading)).by(expert);
        }
    }

    ProjectImage(String name) {
        this.name = name;
    }

    List<String> experts() {
        return Lists.map(sources, source -> source.expert);
    }

    /** The name of the image's own file, as far as it is known. */
    String title() {
        if (!fileName.isEmpty()) {
            return fileName;
        }
        return pictures.isEmpty()
                ? (name.isEmpty() ? "image" : name)
                : FileNames.last(pictures.get(0).toString());
    }

    /** Refuses an image whose files do not pair up. */
    void check(int allExperts) {
        if (needsPicture && pictures.size() != 1) {
            throw new Refusal("The folder of images has "
                    + Words.count(pictures.size(), "file")
                    + " named "
                    + name
                    + ". Give each set one image of its name.");
        }
        if (new HashSet<>(experts()).size() < sources.size()) {
            throw new Refusal("It is unclear which of "
                    + this
                    + " to use, as one folder has two of this name. Rename or remove one.");
        }
        if (sources.size() == 1 && allExperts > 1) {
            throw new Refusal(this
                    + " has no counterpart in the other experts' folders. Give the files of"
                    + " one image the same name.");
        }
    }

    /** Its sets. A batch looks at them before it runs them, so they are kept for as long as memory allows. */
    List<AnnotationSet> read(Settings settings, Workers workers) {
        List<AnnotationSet> sets = kept.get();
        String how = settings.input.background + " " + settings.input.pixels;
        if (sets == null || !how.equals(keptAs)) {
            sets = read(FileOptions.reading(settings, settings.job != Job.AVERAGE), workers);
            kept = new SoftReference<>(sets);
            keptAs = how;
        }
        return sets;
    }

    void forget() {
        kept.clear();
    }

    /** Scans are all cut into slices as the first one is. */
    private List<AnnotationSet> read(Reading reading, Workers workers) {
        List<AnnotationSet> sets = LabelTracer.together(
                reading.by(workers.within(sources.size())),
                shared -> workers.map(sources, source -> source.read(shared)));
        Optional<Affine> first = scanner(sets);
        for (int i = 0; i < sets.size() && first.isPresent(); i++) {
            if (sets.get(i).grid.placement.scanner.orElse(first.get()).axisAlongSlicesOf(first.get()) != 2) {
                sets.set(i, sources.get(i).read(reading.like(first)));
            }
        }
        return sets;
    }

    /** Passes its sets on, aligned and on their image, while the pixels can be read. Takes the batch's values of the classes. */
    <T> T withSets(
            Settings settings, Map<String, Long> classValues, Workers workers, Function<List<AnnotationSet>, T> use) {
        Reading reading = FileOptions.reading(settings, false);
        List<AnnotationSet> read =
                Lists.map(read(settings, workers.within(1)), set -> set.withClassValues(classValues));
        forget();
        try (VolumeImage pixels =
                needsPicture ? Formats.open(pictures.get(0), reading.like(scanner(read)), read) : null) {
            return use.apply(pixels == null ? calibrated(Alignment.of(read), reading) : Alignment.over(read, pixels));
        }
    }

    static Optional<Affine> scanner(List<AnnotationSet> sets) {
        return sets.stream()
                .map(set -> set.grid.placement.scanner)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
    }

    /** Gives sets the size and calibration of a picture beside them, if it fits them. */
    List<AnnotationSet> calibrated(List<AnnotationSet> sets, Reading reading) {
        if (pictures.isEmpty()) {
            return sets;
        }
        try (VolumeImage picture = Formats.open(pictures.get(0), reading)) {
            return Lists.map(
                    sets,
                    set -> set.grid.spacing.calibrated()
                            ? set
                            : set.on(set.over(picture).grid, set.annotations)
                                    .withRemark(Fact.CALIBRATED_BY.note().with(picture.name())));
        } catch (Refusal e) {
            return Lists.map(
                    sets, set -> set.withRemark(Skipped.NO_CALIBRATION.note().with(String.valueOf(e.getMessage()))));
        }
    }

    @Override
    public String toString() {
        return Lists.brief(Lists.map(sources, source -> source.file.toString()));
    }
}
