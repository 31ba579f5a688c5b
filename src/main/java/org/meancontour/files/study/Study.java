package org.meancontour.files.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.Row;
import org.meancontour.jobs.report.Sizes;
import org.meancontour.jobs.report.Table;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.jobs.run.Decisions;
import org.meancontour.jobs.run.InterpolationResult;
import org.meancontour.model.drawing.Decision;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** The report of one run, over one image or many. Its figures are read from the tables, so they are those of the CSV files. */
public final class Study {
    final Settings settings;
    private final Map<String, Image> images = new ConcurrentSkipListMap<>();
    /** What has run on any image. */
    final Set<Methods.Step> steps = ConcurrentHashMap.newKeySet();

    /** How many objects of all images a person has decided in each way. */
    private final Map<Decision, Integer> decisions = new ConcurrentSkipListMap<>();

    private final Cases cases = new Cases();
    private final VolumeSection volumes;

    /** What is kept of one image. */
    private static final class Image {
        final Map<TableKind, Table> tables = new EnumMap<>(TableKind.class);
        final Sizes sizes;
        List<Note> notes = Collections.emptyList();

        Image(Sizes sizes) {
            this.sizes = sizes;
        }

        List<Row> rows(TableKind kind) {
            return Row.of(tables.getOrDefault(kind, kind.empty()), sizes);
        }
    }

    public Study(Settings settings) {
        this.settings = settings;
        volumes = new VolumeSection(settings);
    }

    /**
     * Adds an image, from any thread.
     *
     * @param made the tables that there are of it already
     * @param pixels what its outlines are shown on. They are not read after this call.
     */
    public void add(String name, Report report, Map<TableKind, Table> made, Optional<ImageSource> pixels) {
        Image image = new Image(report.sizes());
        for (TableKind kind : TableKind.of(settings)) {
            if (kind != TableKind.KEYS && kind != TableKind.NOTES && kind == kind.source()) {
                Table table = made.get(kind);
                image.tables.put(kind, table == null ? report.quickTable(kind, name) : table.of(name));
            }
        }
        if (report.result instanceof AveragingResult) {
            ((AveragingResult) report.result)
                    .decisions
                    .counts()
                    .forEach((how, count) -> decisions.merge(how, count, Integer::sum));
            List<Row> objects = image.rows(TableKind.OBJECTS);
            cases.add(name, (AveragingResult) report.result, objects, image.rows(TableKind.OUTLINES), pixels);
        } else {
            volumes.add(
                    (InterpolationResult) report.result, image.rows(TableKind.VOLUMES), image.rows(TableKind.SLICES));
        }
        image.notes = report.notes().all();
        steps.addAll(Methods.Step.of(report.result));
        images.put(name, image);
    }

    List<String> experts() {
        return new ArrayList<>(
                new TreeSet<>(Row.by("expert", rows(TableKind.EXPERTS)).keySet()));
    }

    /** The mean Dice of two experts' outlines of one object. */
    Interval betweenExperts() {
        return Interval.of(rows(TableKind.PAIRS), "dice", "objects");
    }

    /** A sentence on the decisions, if there are any. */
    Optional<String> decided() {
        long count = (long) Lists.sum(decisions.values(), each -> each);
        String sentence =
                "In a review, " + Words.count(count, "object") + (count == 1 ? " was" : " were") + " decided by hand ("
                        + Decisions.words(decisions) + "); the figures of agreement are those before the review.";
        return count == 0 ? Optional.empty() : Optional.of(sentence);
    }

    int images() {
        return images.size();
    }

    /** The rows of a table, over all images in the order of their names. */
    List<Row> rows(TableKind kind) {
        if (kind == kind.source() || images.isEmpty()) {
            return Lists.flatMap(images.values(), image -> image.rows(kind));
        }
        Table empty = kind.source().empty();
        return Row.of(
                kind.ofProject(empty.followedBy(
                        Lists.map(images.values(), image -> image.tables.getOrDefault(kind.source(), empty)))),
                images.values().iterator().next().sizes);
    }

    /**
     * Writes the page.
     *
     * @param command what repeats the run
     * @param failures why some images could not be done
     * @param general the notes that belong to no one image
     */
    public void write(String command, List<String> failures, List<Note> general, OutputStream out) throws IOException {
        String title = (settings.job == Job.AVERAGE ? "Agreement and consensus: " : "Filled objects: ")
                + (images.size() == 1 ? images.keySet().iterator().next() : Words.count(images.size(), "image"));
        Html page = new Html()
                .raw(
                        "<!DOCTYPE html>\n<html lang=en><head><meta charset=utf-8><meta name=viewport content='width=device-width,initial-scale=1'>\n"
                                + "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n");
        page.element("title", title)
                .raw("<style>\n" + style() + "</style></head><body>\n")
                .element("h1", title)
                .aside("Made by " + Methods.product());
        if (!failures.isEmpty()) {
            String failed =
                    Words.count(failures.size(), "image") + " failed, and " + (failures.size() == 1 ? "is" : "are");
            page.raw("<section class=failures>").element("h2", failed + " in none of these figures");
            page.list(failures).raw("</section>\n");
        }
        if (settings.job == Job.AVERAGE) {
            new AgreementSection(this, page).write(cases);
        } else {
            volumes.write(this, page);
        }
        Map<String, List<Note>> notes = new TreeMap<>(Collections.singletonMap("", general));
        images.forEach((name, image) -> notes.merge(images.size() == 1 ? "" : name, image.notes, Lists::join));
        NotesSection.write(notes, page);
        page.element("h2", "For the methods section")
                .element("blockquote", Methods.of(this))
                .paragraph("Please cite " + Methods.product() + ", and: " + Methods.CITATION);
        page.element("h2", "To repeat this run").element("pre", command).raw("</body></html>\n");
        out.write(page.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String style() throws IOException {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(Study.class.getResourceAsStream("report.css")), StandardCharsets.UTF_8))) {
            return in.lines().collect(Collectors.joining("\n", "", "\n"));
        }
    }
}
