package org.meancontour.jobs.interpret;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.EarlierConsensus;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.LoadedSets;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.Naming;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** The outlines of some sets that a job can use, and the image that they lie on. */
public final class UsableOutlines {
    public final List<AnnotationSet> sets;

    /** The image's grid, with the calibration that the settings give. */
    public final ImageGrid grid;

    public final List<Drawing> outlines;

    /** The places that have the value which says that they were not judged. */
    public final List<Drawing> unjudged;

    /** What an earlier run of this job made. */
    public final List<Annotation> earlier;

    /** Sorts out the sets' annotations, and notes everything that is left out or repaired. */
    public UsableOutlines(List<AnnotationSet> read, Settings settings, Notes notes) {
        sets = Lists.frozen(
                Lists.map(settings.job == Job.AVERAGE ? EarlierConsensus.apart(read) : read, LoadedSets::restored));
        List<ImageGrid> grids = Lists.filter(Lists.map(sets, set -> set.grid), each -> each.width > 0);
        ImageGrid image = grids.isEmpty()
                ? ImageGrid.UNKNOWN
                : Lists.sorted(
                                grids,
                                each -> each.placement.scanner.isPresent() ? 0 : each.spacing.calibrated() ? 1 : 2)
                        .get(0);
        ImageGrid fitting = fitting(image, notes);
        grid = fitting.with(settings.calibration.applyTo(image.spacing));
        List<Drawing> usable = new ArrayList<>();
        Set<Annotation> setAside = new LinkedHashSet<>(Lists.flatMap(sets, set -> set.consensus));
        for (AnnotationSet set : sets) {
            checkSize(set, image);
            Lists.filter(set.remarks, remark -> remark.kind != Doubt.NO_Z_STEP || settings.calibration.zStep == 0)
                    .forEach(remark -> notes.add(remark.in(set.source)));
            boolean indices = set.annotations.stream().anyMatch(each -> each.position.isIndex(grid));
            if (indices) {
                notes.add(Fact.STACK_INDICES.of(set.source));
            }

            for (int i = 0; i < set.annotations.size(); i++) {
                Annotation annotation = set.annotations.get(i);
                String name = annotation.name.isEmpty() ? "ROI " + (i + 1) : annotation.name;
                Plane plane = indices ? annotation.position.asIndex(grid) : annotation.position.on(grid);
                Drawing outline = new Drawing(annotation, set, name, settings.input.join.apply(plane));
                if (settings.job == Job.INTERPOLATE && annotation.provenance.isUntouched(settings.filling.mark())) {
                    setAside.add(annotation);
                } else if (!annotation.provenance.isStop() && isUsable(outline, notes)) {
                    usable.add(outline);
                }
            }
        }
        earlier = Lists.frozen(setAside);
        List<Drawing> all =
                unified(usable, settings.job == Job.AVERAGE || settings.filling.axis == FillingSettings.Axis.TIME);
        Predicate<Drawing> ignored = outline -> outline.value() != 0 && outline.value() == settings.input.ignoreValue;
        unjudged = Lists.frozen(Lists.filter(all, ignored));
        outlines = Lists.frozen(Lists.filter(all, ignored.negate()));
        if (settings.input.ignoreValue == 0) {
            RimValues.note(outlines, notes);
        }
    }

    /**
     * The image's grid, or none if the ROIs cannot have been drawn on it. A wrong image must not decide how
     * positions are read.
     */
    private ImageGrid fitting(ImageGrid image, Notes notes) {
        if (image.width == 0) {
            return image;
        }
        List<Annotation> areas =
                Lists.filter(Lists.flatMap(sets, set -> set.annotations), each -> !each.region.isEmpty());
        Envelope extent = new Envelope(0, image.width, 0, image.height);
        boolean within = areas.isEmpty() || areas.stream().anyMatch(each -> extent.intersects(each.region.bounds()));
        if (within && areas.stream().allMatch(each -> each.position.fits(image))) {
            return image;
        }
        notes.add(Doubt.WRONG_IMAGE.note());
        return ImageGrid.UNKNOWN;
    }

    private static void checkSize(AnnotationSet set, ImageGrid image) {
        ImageGrid own = set.grid;
        if (own.width > 0 && (own.width != image.width || own.height != image.height || !own.last.equals(image.last))) {
            boolean sameCount = own.planes() == image.planes() && !own.last.equals(image.last);
            throw new Refusal(
                    set.source
                            + (sameCount
                                    ? " has other axes than the other experts' images. State them for all with the option axes, as in ZYX."
                                    : " has another size than the other experts' images. Check that they show the same image."));
        }
    }

    private boolean isUsable(Drawing outline, Notes notes) {
        Annotation annotation = outline.annotation;
        if (annotation.provenance.mark == Mark.DISPLAY) {
            notes.add(Skipped.DISPLAY.of(describe(outline)));
            return false;
        }
        if (annotation.region.isEmpty()) {
            notes.add((annotation.isArea ? Skipped.NO_AREA : Skipped.NOT_AN_AREA).of(describe(outline)));
            return false;
        }
        if (annotation.mended) {
            notes.add(Skipped.MENDED.of(describe(outline)));
        }
        return true;
    }

    /**
     * Fills in open channels, slices and frames. A ROI that leaves a coordinate open shows on all such planes; it
     * joins the others if they agree.
     */
    private static List<Drawing> unified(List<Drawing> outlines, boolean slicesToo) {
        int c = common(outlines, plane -> plane.c);
        int z = slicesToo ? common(outlines, plane -> plane.z) : 0;
        int t = common(outlines, plane -> plane.t);
        return Lists.map(
                outlines,
                each -> each.on(
                        new Plane(Math.max(c, each.plane.c), Math.max(z, each.plane.z), Math.max(t, each.plane.t))));
    }

    private static int common(List<Drawing> outlines, ToIntFunction<Plane> coordinate) {
        Set<Integer> values = Lists.distinct(outlines, outline -> coordinate.applyAsInt(outline.plane));
        values.remove(0);
        return values.size() == 1 ? values.iterator().next() : 0;
    }

    /** Names the input in a message. */
    public String source() {
        return Lists.brief(Lists.map(sets, set -> set.source));
    }

    public String describe(Drawing outline) {
        return "'" + outline.name + "'" + (sets.size() > 1 ? " in " + outline.set.source : "");
    }

    /** Names the ROIs that lie within another of the same name, plane and author. */
    public void noteNested(List<String> authors, Notes notes) {
        Map<List<String>, List<Drawing>> namesakes = new LinkedHashMap<>();
        for (int i = 0; i < outlines.size(); i++) {
            Drawing outline = outlines.get(i);
            String name = OutlineNames.given(outline.annotation.name);
            if (!name.isEmpty()) {
                List<String> key = Arrays.asList(Names.folded(name), outline.plane.toString(), authors.get(i));
                namesakes.computeIfAbsent(key, each -> new ArrayList<>()).add(outline);
            }
        }
        for (List<Drawing> same : Lists.filter(namesakes.values(), each -> each.size() > 1)) {
            Neighbours index = new Neighbours(same, outline -> outline.region.bounds());
            for (Drawing inner : same) {
                if (Lists.pick(same, index.meeting(inner.region.bounds())).stream()
                        .anyMatch(outer -> Overlap.liesWithin(inner.region, outer.region))) {
                    notes.add(Doubt.NESTED_NAMESAKE.of(describe(inner)).on(inner.plane));
                }
            }
        }
    }

    /** Whether all sets that have any outlines were traced from label images or masks. */
    public boolean arePainted() {
        return sets.stream().allMatch(set -> set.isPainted() || set.annotations.isEmpty());
    }

    /** Whether each name stands for one object in all sets. Such objects may overlap, so they are not fitted to each other. */
    public boolean sharesNames() {
        return sets.stream().allMatch(set -> set.naming == Naming.SHARED);
    }

    /** The places that were not judged in one stack of one set, by their positions in it. */
    public NavigableMap<Integer, Region> unjudgedBy(AnnotationSet set, Series stack) {
        NavigableMap<Integer, Region> places = new TreeMap<>();
        for (Drawing place : Lists.filter(unjudged, each -> each.set == set && stack.plane.showsOn(each.plane))) {
            places.merge(stack.position(place.plane), place.region, Overlays::union);
        }
        return places;
    }
}
