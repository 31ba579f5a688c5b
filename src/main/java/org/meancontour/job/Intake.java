package org.meancontour.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Neighbours;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.io.Drawn;
import org.meancontour.io.FileNames;
import org.meancontour.io.ImageInfo;
import org.meancontour.io.Mark;
import org.meancontour.io.RoiSet;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;
import org.meancontour.work.Refusal;

/** The outlines that a job can use, each on its plane, with a note on everything left out. */
final class Intake {
    /** A usable ROI. */
    static final class Entry {
        final Drawn roi;

        /** The index of its set. */
        final int set;

        final String name;
        Plane plane;

        Entry(Drawn roi, int set, String name, Plane plane) {
            this.roi = roi;
            this.set = set;
            this.name = name;
            this.plane = plane;
        }
    }

    final Job job;
    final List<RoiSet> sets;
    final ImageInfo canvas;
    final Notes notes = new Notes();
    final List<Entry> entries = new ArrayList<>();

    /** What an earlier run of this job made. */
    final List<Entry> earlier = new ArrayList<>();

    Intake(List<RoiSet> sets, Job job, Settings settings) {
        this.job = job;
        this.sets = sets;
        ImageInfo image =
                sets.stream()
                        .map(set -> set.canvas)
                        .filter(each -> each.width > 0)
                        .findFirst()
                        .orElse(ImageInfo.UNKNOWN);
        canvas = settings.adjust(fitting(image));
        for (int set = 0; set < sets.size(); set++) {
            ImageInfo own = sets.get(set).canvas;
            if (own.width > 0
                    && (own.width != image.width
                            || own.height != image.height
                            || !own.last.equals(image.last))) {
                throw new Refusal(
                        sets.get(set).source
                                + " has another size than the other experts' images. Check that"
                                + " they show the same image.");
            }
            take(set, settings);
        }
        unify(plane -> plane.c, (plane, c) -> new Plane(c, plane.z, plane.t));
        unify(plane -> plane.t, (plane, t) -> new Plane(plane.c, plane.z, t));
        if (job == Job.AVERAGE || settings.axis == Settings.Axis.TIME) {
            unify(plane -> plane.z, (plane, z) -> new Plane(plane.c, z, plane.t));
        }
    }

    /**
     * An image that the ROIs cannot have been drawn on must not decide how their positions are
     * read.
     */
    private ImageInfo fitting(ImageInfo image) {
        if (image.width == 0) {
            return image;
        }
        List<Drawn> rois =
                Lists.filter(Lists.flatMap(sets, set -> set.rois), roi -> !roi.region.isEmpty());
        Envelope extent = new Envelope(0, image.width, 0, image.height);
        if (rois.stream().allMatch(roi -> roi.fits(image))
                && (rois.isEmpty()
                        || rois.stream().anyMatch(roi -> extent.intersects(roi.region.bounds())))) {
            return image;
        }
        notes.add(
                "The outlines lie outside the image, or on planes that it lacks, so only its"
                        + " calibration is used. Is it the right image?");
        return new ImageInfo(0, 0, ImageInfo.UNKNOWN.last, image.spacing);
    }

    /** Names the input in a message. */
    String source() {
        return Lists.brief(Lists.map(sets, set -> set.source));
    }

    /** A refusal that also tells what was skipped, since that is often its cause. */
    Refusal refusal(String message) {
        List<String> lines = notes.lines();
        lines.add(0, message);
        return new Refusal(String.join("\n", lines));
    }

    private void take(int set, Settings settings) {
        if (!sets.get(set).reading.isEmpty()) {
            notes.add(sets.get(set).reading, sets.get(set).source);
        }
        List<Drawn> rois = sets.get(set).rois;
        // Consensus ROIs alone, or in an expert's own file, are meant to be averaged further.
        boolean mixed =
                sets.size() == 1
                        && rois.stream().anyMatch(roi -> roi.mark == Mark.NONE && roi.isArea);

        for (int i = 0; i < rois.size(); i++) {
            Drawn roi = rois.get(i);
            Entry entry =
                    new Entry(
                            roi,
                            set,
                            roi.name.isEmpty() ? "ROI " + (i + 1) : roi.name,
                            roi.plane(canvas));
            boolean consensus = roi.mark == Mark.CONSENSUS && roi.name.startsWith("consensus ");
            if (roi.mark == Mark.DISPLAY) {
                notes.add(
                        "Skipped, as they are previews or drawings of Mean Contour's",
                        describe(entry));
            } else if (job == Job.AVERAGE ? mixed && consensus : settings.isEarlierFill(roi)) {
                earlier.add(entry);
            } else if (!roi.isArea) {
                notes.add("Skipped, as lines, points and text enclose no area", describe(entry));
            } else if (roi.region.isEmpty()) {
                notes.add("Skipped, as they have no area", describe(entry));
            } else {
                if (roi.mended) {
                    notes.add(
                            "Crossing or doubling back, so taken as the region that ImageJ fills",
                            describe(entry));
                }
                entries.add(entry);
            }
        }
    }

    /** Names the ROIs that lie within another of the same name, plane and author. */
    void noteNested(List<String> authors) {
        Map<List<String>, List<Integer>> namesakes =
                Lists.group(
                        Lists.indices(entries.size()),
                        i ->
                                Arrays.asList(
                                        FileNames.folded(
                                                KeyNames.givenName(entries.get(i).roi.name)),
                                        entries.get(i).plane.toString(),
                                        authors.get(i)));
        namesakes.forEach(
                (key, indices) -> {
                    if (!key.get(0).isEmpty() && indices.size() > 1) {
                        noteNestedAmong(Lists.map(indices, entries::get));
                    }
                });
    }

    private void noteNestedAmong(List<Entry> namesakes) {
        Neighbours index = new Neighbours(namesakes, entry -> entry.roi.region.bounds());
        for (Entry entry : namesakes) {
            Region inner = entry.roi.region;
            if (index.meeting(inner.bounds()).stream()
                    .map(i -> namesakes.get(i).roi.region)
                    .anyMatch(inner::liesWithin)) {
                notes.add(
                        "Within another ROI of the same name, and not taken as a hole in it (to"
                                + " make one, combine the two with XOR)",
                        describe(entry)
                                + (entry.plane.equals(Plane.NONE) ? "" : " on " + entry.plane));
            }
        }
    }

    String describe(Entry entry) {
        return "'"
                + entry.name
                + "'"
                + (sets.size() > 1 ? " in " + sets.get(entry.set).source : "");
    }

    /**
     * A ROI that leaves a coordinate open shows on all such planes; it joins the others if they
     * agree.
     */
    private void unify(ToIntFunction<Plane> coordinate, BiFunction<Plane, Integer, Plane> with) {
        int common = 0;
        for (Entry entry : entries) {
            int value = coordinate.applyAsInt(entry.plane);
            if (value != 0 && common != 0 && value != common) {
                return;
            }
            common = Math.max(common, value);
        }
        for (Entry entry : entries) {
            if (coordinate.applyAsInt(entry.plane) != common) {
                entry.plane = with.apply(entry.plane, common);
            }
        }
    }
}
