package org.meancontour.files.format.dicom;

import java.util.ArrayList;
import java.util.List;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** One structure of a set: its entries in the file's three lists, which are joined by its number. */
final class Structure {
    /** Its own within its set, in any letter case. */
    final String name;

    final int number;
    final DataSet entry;

    /** Its colour and its contours; empty if the file has none. */
    final DataSet contourSet;

    final List<DataSet> observations;
    final List<Contour> contours = new ArrayList<>();

    Structure(String name, DataSet entry, List<DataSet> contourSets, List<DataSet> observations) {
        this.name = name;
        this.entry = entry;
        this.observations = observations;
        number = (int) entry.number(Tags.NUMBER, 0);
        contourSet = contourSets.isEmpty() ? new DataSet() : contourSets.get(0);
        try {
            Lists.flatMap(contourSets, set -> set.items(Tags.CONTOURS))
                    .forEach(item -> contours.add(new Contour(item)));
        } catch (Refusal e) {
            throw new Refusal("in the structure '" + name + "', " + e.getMessage(), e);
        }
    }

    String frame() {
        return entry.text(Tags.STRUCTURE_FRAME);
    }

    /** An unstated frame of reference fits any. */
    boolean liesIn(String frame) {
        return frame.isEmpty() || frame().isEmpty() || frame().equals(frame);
    }

    List<Contour> rings() {
        return Lists.filter(contours, Contour::isRing);
    }

    /** As ARGB, or 0. */
    int color() {
        String[] rgb = contourSet.text(Tags.COLOR).split("\\s*\\\\\\s*", -1);
        int color = 255;
        for (String part : rgb) {
            if (rgb.length != 3 || !part.matches("\\d{1,3}(\\.\\d*)?")) {
                return 0;
            }
            color = (color << 8) | Math.min(255, (int) Double.parseDouble(part));
        }
        return color;
    }
}
