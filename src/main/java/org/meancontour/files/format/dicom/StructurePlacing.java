package org.meancontour.files.format.dicom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meancontour.files.format.FileNames;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Repair;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Puts the contours of structure sets onto the pixels and slices of one grid. */
public final class StructurePlacing {
    private final PatientGrid grid;
    private final Notes remarks = new Notes();
    private final List<Annotation> annotations = new ArrayList<>();

    private StructurePlacing(ImageGrid grid) {
        this.grid = new PatientGrid(grid);
    }

    /**
     * The sets, with all structure sets on one grid: the image's, another expert's scan's, or one that their contours give.
     * Takes the image's frame of reference, or "".
     */
    public static List<AnnotationSet> placed(List<AnnotationSet> sets, ImageGrid image, String imageFrame) {
        List<StructureSet> files = AnnotationSet.originals(sets, StructureSet.class);
        if (files.isEmpty()) {
            return sets;
        }
        String names = Lists.brief(Lists.map(Lists.filter(sets, set -> file(set).isPresent()), set -> set.source));
        List<ImageGrid> grids = Lists.filter(
                Lists.join(Collections.singleton(image), Lists.map(sets, set -> set.grid)), each -> each.width > 0);
        if (!grids.isEmpty() && !grids.get(0).placement.scanner.isPresent()) {
            throw new Refusal(
                    "The contours in " + names
                            + " lie in a patient, and the image has no place there. Give its DICOM series, or a NIfTI or NRRD volume.");
        }
        String frame = imageFrame.isEmpty() ? files.get(0).frame() : imageFrame;
        for (AnnotationSet set : sets) {
            if (file(set)
                    .filter(own -> own.in(frame).isEmpty() && !own.structures.isEmpty())
                    .isPresent()) {
                throw new Refusal(set.source + " has another frame of reference than "
                        + (imageFrame.isEmpty() ? "the other experts' structure sets" : "the series")
                        + ". Check that they are of one scan.");
            }
        }
        List<Contour> rings = Lists.flatMap(Lists.flatMap(files, file -> file.in(frame)), Structure::rings);
        if (grids.isEmpty() && rings.isEmpty()) {
            return Lists.map(sets, set -> set.withRemark(Skipped.EMPTY_FILE.note()));
        }
        List<Note> remarks = new ArrayList<>();
        try {
            if (grids.isEmpty()) {
                ContourPlanes planes = new ContourPlanes(rings, files.get(0).reading);
                grids.add(planes.grid);
                remarks.addAll(planes.remarks);
            }
        } catch (Refusal e) {
            throw FileNames.unusable(names, e);
        }
        return Lists.map(
                sets,
                set -> file(set).isPresent()
                        ? new StructurePlacing(grids.get(0)).place(set.withRemarks(remarks), frame)
                        : set);
    }

    private static Optional<StructureSet> file(AnnotationSet set) {
        return set.original.filter(StructureSet.class::isInstance).map(StructureSet.class::cast);
    }

    private AnnotationSet place(AnnotationSet set, String frame) {
        StructureSet file = file(set).get();
        List<Structure> inFrame = file.in(frame);
        for (Structure structure : file.structures) {
            if (!inFrame.contains(structure)) {
                remarks.add(Skipped.OTHER_FRAME_OF_REFERENCE.of(structure.name));
            } else if (structure.contours.isEmpty()) {
                remarks.add(Skipped.NO_CONTOURS.of(structure.name));
            } else {
                add(structure, set.source);
            }
        }
        if (annotations.isEmpty()
                && inFrame.stream().anyMatch(structure -> structure.rings().size() > 1)) {
            throw new Refusal("The contours in " + set.source
                    + " have no area, or are not parallel to the slices. Give the series that was outlined.");
        }
        return set.on(grid.grid, annotations).withRemarks(remarks.all());
    }

    private void add(Structure structure, String source) {
        List<Contour> level = Lists.filter(structure.rings(), grid::isLevel);
        if (level.size() < structure.contours.size()) {
            remarks.add(Skipped.NOT_LEVEL.of(structure.name));
        }
        boolean crosses = false;
        for (Map.Entry<Integer, List<Contour>> plane : new TreeMap<>(Lists.group(level, grid::slice)).entrySet()) {
            int slice = plane.getKey();
            if (slice == 0) {
                throw new Refusal(
                        "'" + structure.name + "' in " + source
                                + " has a contour that lies on no slice of the image. Give the whole series that was outlined, or none.");
            }
            Repair repair =
                    repair(Lists.map(plane.getValue(), contour -> grid.ring(contour, slice)), structure, source);
            crosses |= repair.crosses;
            annotations.add(new Annotation.Builder(structure.name, Position.of(new Plane(0, slice, 0)))
                    .className(structure.name)
                    .classValue(Math.max(0, structure.number))
                    .color(structure.color())
                    .area(repair.region));
        }
        if (crosses) {
            remarks.add(Skipped.CROSSING_CONTOURS.of(structure.name));
        }
    }

    private static Repair repair(List<double[]> rings, Structure structure, String source) {
        try {
            rings.forEach(ring -> Arrays.stream(ring).forEach(Limits::checkCoordinate));
            return Repair.of(rings);
        } catch (Refusal e) {
            throw FileNames.unusable("'" + structure.name + "' in " + source, e);
        }
    }
}
