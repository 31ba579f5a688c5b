package org.meancontour.jobs.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.jobs.options.CalibrationSettings;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.OutputSettings;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.jobs.run.ExportResult;
import org.meancontour.jobs.run.InterpolationResult;
import org.meancontour.jobs.run.Result;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Sentences;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** The views of one result. Each is computed when it is asked for, and may add to the notes. */
public abstract class Report {

    static final Columns<Note> NOTES = new Columns<Note>()
            .text("level", note -> Words.of(note.kind.level()))
            .text("kind", note -> note.kind.name().toLowerCase(Locale.ROOT))
            .text("subject", note -> note.subject)
            .plane(note -> note.plane)
            .text("note", note -> Sentences.of(Collections.singletonList(note)).get(0));

    public final Result result;
    final Notes notes = new Notes();

    Report(Result result) {
        this.result = result;
    }

    public static Report of(Result result, Workers workers, ReportCache cache) {
        Report report = bare(result, workers, cache);
        report.notes.addAll(result.notes);
        return report;
    }

    /** One whose notes hold only what its views add. */
    public static Report withoutNotes(Result result) {
        return bare(result, Workers.SERIAL, ReportCache.NONE);
    }

    private static Report bare(Result result, Workers workers, ReportCache cache) {
        if (result instanceof ExportResult) {
            return new ExportReport((ExportResult) result, workers);
        }
        return result instanceof AveragingResult
                ? new AveragingReport((AveragingResult) result, workers, cache)
                : new InterpolationReport((InterpolationResult) result, workers, cache);
    }

    /** The result's notes, to which the views and their writers add. */
    public Notes notes() {
        return notes;
    }

    /** One line on what was made. */
    public abstract String summary();

    /** One line on how well the experts agree, or how large the objects are. */
    public abstract String verdict();

    /** Takes the image's name, for the table's first column. */
    public final Table table(TableKind kind, String image) {
        return kind == TableKind.NOTES ? NOTES.table(image, notes.all()) : measured(kind, image, false);
    }

    /** With {@code quick}, the columns that take long may stay empty. */
    abstract Table measured(TableKind kind, String image, boolean quick);

    /** The same, without the columns that take long and that a report does not show. */
    public final Table quickTable(TableKind kind, String image) {
        return measured(kind, image, true);
    }

    /** The extra lines that the options ask for; with {@code whole}, inputs and results too. */
    public abstract Figure figure(boolean whole);

    public abstract LabelPlanes labels();

    /** The objects that reach through the stack. */
    abstract List<StackObject> stackObjects();

    public Mesh mesh() {
        if (Lists.distinct(stackObjects(), object -> object.series).size() > 1) {
            notes.add(Fact.ONE_MESH.note());
        }
        return new Mesh(Lists.map(stackObjects(), object -> object.solid), solidSpacing(result));
    }

    /**
     * The calibration of volumes. Along time, a step is one frame unless the options give another.
     */
    static Spacing solidSpacing(Result result) {
        Spacing own = result.input.grid.spacing;
        boolean frames =
                result.settings.filling.axis == FillingSettings.Axis.TIME && result.settings.calibration.zStep == 0;
        return frames ? new Spacing(own.x, own.y, 1, own.unit) : own;
    }

    /**
     * The outline of an object through the stack on a plane, or else on the plane where it is
     * largest.
     */
    Optional<ResultOutline> section(int number, Plane plane) {
        List<StackObject> own = Lists.filter(stackObjects(), each -> each.number == number);
        for (StackObject object : Lists.sorted(own, each -> each.series.plane.showsOn(plane) ? 0 : 1)) {
            NavigableMap<Integer, Region> sections = object.solid.sections;
            int wanted = object.series.position(plane);
            int largest = Lists.best(
                            sections.entrySet(), section -> section.getValue().area())
                    .getKey();
            return Optional.of(object.section(sections.containsKey(wanted) ? wanted : largest));
        }
        return Optional.empty();
    }

    /** The value in a label image of each object, by its number. */
    Map<Integer, Label> labelValues(Map<Integer, ObjectClass> kinds) {
        Map<Integer, Label> values = new HashMap<>();
        OutputSettings.LabelValues wanted = result.settings.output.labelValues;
        boolean byClass = wanted == OutputSettings.LabelValues.CLASS
                || (wanted == OutputSettings.LabelValues.AUTO && result.keepsClassValues);
        long other =
                1 + kinds.values().stream().mapToLong(kind -> kind.value).max().orElse(0);
        long kept = keptValue();
        Map<Integer, Long> painted = new HashMap<>();
        Map<Integer, StackObject> solids = new HashMap<>();
        for (StackObject object : stackObjects()) {
            painted.merge(object.number, object.labelValue(), (known, next) -> known != 0 ? known : next);
            solids.put(object.number, object);
        }
        boolean keepsPainted = wanted == OutputSettings.LabelValues.AUTO && !painted.containsValue(0L);
        Map<ObjectClass, List<ObjectClass>> members = Lists.group(kinds.values(), kind -> kind);
        for (Map.Entry<Integer, ObjectClass> object : kinds.entrySet()) {
            int number = object.getKey();
            ObjectClass kind = object.getValue();
            long ofObject = keepsPainted ? painted.getOrDefault(number, (long) number) : number;
            long value = kept > 0 && !kind.isKnown() ? kept : !byClass ? ofObject : kind.isKnown() ? kind.value : other;
            boolean alone = members.getOrDefault(kind, Collections.emptyList()).size() == 1;
            StackObject solid = solids.get(number);
            boolean named = solid != null && solid.named;
            String own = kept > 0
                    ? "label " + kept
                    : byClass ? "no class" : solid != null ? solid.name : "consensus " + number;
            boolean asClass = kind.isKnown() && (byClass || solid == null || (alone && kept == 0 && !named));
            boolean saysMore = asClass
                    ? result.meant.classes.source != ClassBy.VALUE
                    : kept == 0 && (byClass || (solid != null && named && solid.labelValue() == 0));
            values.put(number, new Label(value, asClass ? kind.name : own, Palette.object(kind, value), saysMore));
        }
        for (ObjectClass kind : byClass && kept == 0
                ? Lists.sorted(new HashSet<>(kinds.values()), each -> (double) each.value)
                : Collections.<ObjectClass>emptyList()) {
            if (!kind.isKnown() || result.meant.classes.source != ClassBy.VALUE) {
                notes.add(Fact.LABEL_VALUES.of(
                        kind.isKnown() ? kind.value + " for " + kind.name : other + " for objects of no class"));
            }
        }
        return values;
    }

    /** The class of each object, by its number. */
    Map<Integer, ObjectClass> kinds() {
        Map<Integer, ObjectClass> kinds = new HashMap<>();
        stackObjects().forEach(object -> kinds.put(object.number, object.kind));
        if (kinds.isEmpty()) {
            result.outlines.forEach(outline -> kinds.put(outline.standing.object, outline.kind));
        }
        return kinds;
    }

    LabelPlanes stackLabels() {
        return StackLabels.of(result, stackObjects(), labelValues(kinds()), notes);
    }

    /** For outlines that each stand on their own. One without a position is on all planes. */
    LabelPlanes planeLabels() {
        Map<Plane, List<ResultOutline>> byPlane = Lists.group(result.outlines, outline -> outline.plane);
        Envelope bounds = Region.bounds(Lists.map(result.outlines, outline -> outline.region));
        ImageGrid grid = LabelPlanes.grid(result, bounds, new ArrayList<>(byPlane.keySet()), notes);
        return new LabelPlanes(grid, labelValues(kinds()), result, plane -> regionsOn(plane, byPlane));
    }

    private static NavigableMap<Integer, Region> regionsOn(Plane plane, Map<Plane, List<ResultOutline>> byPlane) {
        NavigableMap<Integer, Region> regions = new TreeMap<>();
        for (Map.Entry<Plane, List<ResultOutline>> own : byPlane.entrySet()) {
            if (own.getKey().showsOn(plane)) {
                own.getValue().forEach(each -> regions.merge(each.standing.object, each.region, Overlays::union));
            }
        }
        return regions;
    }

    /** The outline that a table's row is about, by its object and plane; zeros match any plane. */
    public abstract Optional<ResultOutline> locate(int object, Plane plane);

    /** The objects of a fill. */
    public List<ObjectSummary> objects() {
        return Collections.emptyList();
    }

    /** How sizes are shown to a reader. */
    public Sizes sizes() {
        Spacing spacing = result.input.grid.spacing;
        List<Drawing> drawn = result.input.outlines;
        return new Sizes(
                spacing,
                drawn.isEmpty() ? 1 : Math.sqrt(Lists.mean(drawn, each -> spacing.area(each.region))),
                duration());
    }

    /** Along time, a volume is an area times a duration. */
    private String duration() {
        return result.settings.filling.axis != FillingSettings.Axis.TIME
                ? ""
                : result.settings.calibration.zStep == 0 ? "frames" : "time";
    }

    /** The table with a row per object. */
    public Table objectTable() {
        return table(TableKind.perObject(result.settings), "");
    }

    void noteUnits() {
        CalibrationSettings given = result.settings.calibration;
        if (result.settings.fills() && result.settings.filling.axis == FillingSettings.Axis.TIME) {
            notes.add(Fact.AREA_TIMES_DURATION
                    .note()
                    .with(result.input.grid.spacing.unit + "\u00B2 \u00D7 " + duration()));
        }
        if (result.settings.fills()
                && given.pixelSize > 0
                && given.zStep == 0
                && !result.input.sets.get(0).grid.spacing.calibrated()) {
            notes.add(Doubt.NO_Z_STEP.note().with(1));
        }
        if (!result.input.grid.spacing.calibrated()) {
            notes.add(Fact.UNCALIBRATED.note());
        }
    }

    /**
     * The value that all objects keep if they come from images with only that one; or else 0. White is no label.
     */
    private long keptValue() {
        Set<Long> values = Lists.distinct(result.input.outlines, outline -> outline.set.maskValue);
        if (result instanceof ExportResult && result.isConsensus()) {
            values = Lists.distinct(result.outlines, outline -> outline.standing.maskValue());
            values.remove(0L);
        }
        long value = values.size() == 1 ? values.iterator().next() : 0;
        OutputSettings.LabelValues wanted = result.settings.output.labelValues;
        // A mask that is only converted stays a mask.
        boolean converted = result instanceof ExportResult
                && result.kept().stream().allMatch(each -> each.provenance.mark == Mark.NONE);
        boolean white =
                value != 0 && !converted && result.input.outlines.get(0).set.isWhite();
        if (white && wanted == OutputSettings.LabelValues.AUTO) {
            notes.add(Guess.WHITE.note());
        }
        return wanted == OutputSettings.LabelValues.OBJECT || (wanted == OutputSettings.LabelValues.AUTO && white)
                ? 0
                : value;
    }
}
