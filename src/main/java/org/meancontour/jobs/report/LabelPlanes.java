package org.meancontour.jobs.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.jobs.options.OutputSettings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.run.Result;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Original;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Workers;

/**
 * Objects as the planes of a label image. Each is painted when it is asked for, so a stack takes the memory of a few planes. A pixel belongs to the object that holds its centre.
 */
public final class LabelPlanes {
    private static final int MOST_IN_16_BITS = 65_535;

    /** The planes that are painted at once. */
    private static final int AHEAD = 16;

    public final ImageGrid grid;

    /** The range of the values, with 0. */
    public final long lowest;

    public final long highest;
    private final Function<Plane, NavigableMap<Integer, Region>> objects;

    /** Whether they are a consensus, which a later batch must not take for an expert's. */
    public final boolean consensus;

    private final Map<Integer, Label> values;
    private final Result result;
    private Workers workers = Workers.SERIAL;

    /** The planes that were painted last, and the index of the first. */
    private List<PaintedPlane> ahead = Collections.emptyList();

    private int firstAhead;

    /** The numbers of the objects that lost pixels to one of another value, in the planes painted so far. */
    private final Set<Integer> covered = new ConcurrentSkipListSet<>();

    /**
     * Takes the value of each object, and the regions on each plane, both by the objects' numbers.
     */
    public LabelPlanes(
            ImageGrid grid,
            Map<Integer, Label> values,
            Result result,
            Function<Plane, NavigableMap<Integer, Region>> objects) {
        this.grid = checked(grid);
        this.values = values;
        this.result = result;
        consensus = result.isConsensus();
        lowest = values.values().stream().mapToLong(label -> label.value).reduce(0, Math::min);
        highest = values.values().stream().mapToLong(label -> label.value).reduce(0, Math::max);
        this.objects = objects;
    }

    /**
     * The label image's size: as the options say, or the image's, or large enough for some bounds and planes.
     */
    static ImageGrid grid(Result result, Envelope bounds, List<Plane> planes, Notes notes) {
        ImageGrid image = result.input.grid;
        OutputSettings wanted = result.settings.output;
        if (image.width == 0 && (wanted.width == 0 || wanted.height == 0)) {
            notes.add(Doubt.NO_LABEL_SIZE.note().with("label image"));
        }
        return grid(image, wanted, bounds, planes);
    }

    /** The size that the label image of some sets will have, as far as that is known before the work. */
    public static ImageGrid expected(List<AnnotationSet> sets, Settings settings) {
        ImageGrid image = Lists.best(sets, set -> set.grid.width == 0 ? 0 : set.grid.spacing.calibrated() ? 2 : 1).grid;
        List<Annotation> drawn = Lists.filter(
                Lists.flatMap(sets, set -> set.annotations), each -> image.width == 0 && !each.region.isEmpty());
        Envelope bounds = Region.bounds(Lists.map(drawn, each -> each.region));
        List<Plane> planes = Lists.map(drawn, each -> settings.input.join.apply(each.position.on(image)));
        ImageGrid plain =
                grid(image.with(settings.calibration.applyTo(image.spacing)), settings.output, bounds, planes);
        return checked(resampled(plain, density(plain, settings.output)));
    }

    /** New slices for each old one, which is 1 unless cubic voxels are wanted. */
    static double density(ImageGrid plain, OutputSettings wanted) {
        return wanted.cubic && !plain.isTimeSeries() ? plain.spacing.z / Math.min(plain.spacing.x, plain.spacing.y) : 1;
    }

    /** Both stacks begin half an old slice before the first.  */
    static ImageGrid resampled(ImageGrid plain, double density) {
        Spacing own = plain.spacing;
        Plane last = new Plane(plain.last.c, (int) Math.max(1, Math.rint(plain.last.z * density)), plain.last.t);
        return new ImageGrid(
                plain.width,
                plain.height,
                last,
                new Spacing(own.x, own.y, own.z / density, own.unit),
                plain.placement.from(0, 0, 0.5 / density - 0.5, 1 / density));
    }

    private static ImageGrid checked(ImageGrid grid) {
        if (grid.planes() > Limits.SLICES) {
            throw new Refusal("Cannot make the label image: it has " + grid.planes() + " planes, above the limit of "
                    + Limits.SLICES + ". Work on tiles, or keep the result as ROIs.");
        }
        return grid;
    }

    private static ImageGrid grid(ImageGrid image, OutputSettings wanted, Envelope bounds, List<Plane> planes) {
        Envelope reach = new Envelope(0, 1, 0, 1);
        reach.expandToInclude(bounds);
        Plane last = image.last;
        for (Plane plane : planes) {
            last = new Plane(Math.max(last.c, plane.c), Math.max(last.z, plane.z), Math.max(last.t, plane.t));
        }
        Plane size = image.isTimeSeries()
                ? new Plane(1, 1, wanted.depth > 0 ? wanted.depth : last.t)
                : new Plane(last.c, wanted.depth > 0 ? wanted.depth : last.z, last.t);
        return new ImageGrid(
                side(wanted.width, image.width, reach.getMaxX()),
                side(wanted.height, image.height, reach.getMaxY()),
                size,
                image.spacing,
                image.placement);
    }

    /** The originals of one kind among the inputs. */
    public <T extends Original> List<T> originals(Class<T> kind) {
        return AnnotationSet.originals(result.input.sets, kind);
    }

    /** Whether its values are those of the input's classes. */
    public boolean keepsClassValues() {
        return result.keepsClassValues && result.settings.output.labelValues != OutputSettings.LabelValues.OBJECT;
    }

    /** Whether its values are fixed for a whole batch, and so must not go back to those of one file. */
    public boolean hasValuesOfBatch() {
        return !result.input.sets.get(0).classValues.isEmpty();
    }

    /** The label of each object, by its number. */
    public NavigableMap<Integer, Label> labels() {
        return new TreeMap<>(values);
    }

    /** The same with only some objects, under other labels. */
    public LabelPlanes only(Map<Integer, Label> chosen) {
        return new LabelPlanes(grid, chosen, result, plane -> {
            NavigableMap<Integer, Region> regions = new TreeMap<>(objects.apply(plane));
            regions.keySet().retainAll(chosen.keySet());
            return regions;
        });
    }

    /** For each name, those of the objects that overlap its own. */
    public Map<String, Set<String>> overlaps() {
        Map<String, Set<String>> rivals = new HashMap<>();
        for (int index = 1; index <= grid.planes(); index++) {
            NavigableMap<Integer, Region> all = objects.apply(grid.coordinates(index));
            List<Region> regions = new ArrayList<>(all.values());
            List<String> names = Lists.map(all.keySet(), number -> Objects.requireNonNull(values.get(number)).name);
            Neighbours near = new Neighbours(regions, Region::bounds);
            for (int i = 0; i < regions.size(); i++) {
                for (int j : near.meeting(regions.get(i).bounds())) {
                    if (i != j
                            && Overlap.estimate(regions.get(i), regions.get(j)).area() > 0.5) {
                        rivals.computeIfAbsent(names.get(i), name -> new HashSet<>())
                                .add(names.get(j));
                    }
                }
            }
        }
        return rivals;
    }

    /** For a format that holds no names: says which value has which. */
    public void noteNames(Notes notes) {
        for (Label label : labels().values()) {
            if (label.named) {
                notes.add(Fact.LABEL_NAMES.of(label.value + " for " + label.name));
            }
        }
    }

    /** After the planes were painted: says which objects are smaller in them than their outlines. */
    public void noteOverlaps(Notes notes) {
        for (int number : covered) {
            notes.add(Doubt.OVERLAP_LOST.of(Objects.requireNonNull(values.get(number)).name));
        }
    }

    /** The value of an object by its number, and 0 for the background. */
    private long value(int number) {
        Label label = values.get(number);
        return label == null ? 0 : label.value;
    }

    private static int side(int wanted, int ofImage, double reach) {
        return wanted > 0 ? wanted : ofImage > 0 ? ofImage : (int) Math.ceil(reach);
    }

    public boolean fitsIn16Bits() {
        return lowest == 0 && highest <= MOST_IN_16_BITS;
    }

    /** Whether 32-bit floats, as ImageJ has them, hold all values exactly. */
    public boolean fitsInFloats() {
        return Math.max(highest, -lowest) <= 1 << 24;
    }

    /**
     * The pixels of a plane that are no background, in reading order. Planes count from 0, channels first. The next few are painted along with it, on other threads.
     */
    public synchronized List<Run> runs(int index) {
        if (index < firstAhead || index >= firstAhead + ahead.size()) {
            firstAhead = index;
            ahead = workers.map(Lists.indices((int) Math.min(AHEAD, grid.planes() - index)), i -> painted(index + i));
        }
        PaintedPlane plane = ahead.get(index - firstAhead);
        covered.addAll(plane.covered);
        return plane.runs;
    }

    /** For a writer, as one plane can take long. */
    public synchronized void checkCancelled() {
        workers.checkCancelled();
    }

    private PaintedPlane painted(int index) {
        return new PaintedPlane(
                grid,
                objects.apply(grid.isTimeSeries() ? new Plane(1, index + 1, index + 1) : grid.coordinates(index + 1)),
                this::value);
    }

    /** Lets it paint on several threads, and heed a cancellation. */
    synchronized LabelPlanes by(Workers others) {
        workers = others.within(1);
        return this;
    }
}
