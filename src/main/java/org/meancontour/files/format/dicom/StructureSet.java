package org.meancontour.files.format.dicom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.meancontour.files.format.Reading;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.Original;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** An RT Structure Set, whose contours lie in the patient until they are placed on a grid. */
public final class StructureSet implements Original {
    static final String SOP_CLASS = "1.2.840.10008.5.1.4.1.1.481.3";

    final DataSet data;
    final List<Structure> structures = new ArrayList<>();

    /** How the user wants a grid that the contours alone must give. */
    final Reading reading;

    StructureSet(DataSet data, Reading reading) {
        this.data = data;
        this.reading = reading;
        if (!is(data)) {
            throw new Refusal("it is DICOM, but no RT Structure Set"
                    + (data.has(Tags.ROWS) ? " (give images by the option image)" : ""));
        }
        if (!data.has(Tags.STRUCTURES)
                || (!data.has(Tags.CONTOUR_SETS) && !data.items(Tags.STRUCTURES).isEmpty())) {
            throw new Refusal("it is cut off, or lacks its list of structures or of contours");
        }
        Map<Integer, List<DataSet>> contourSets = byNumber(Tags.CONTOUR_SETS);
        Map<Integer, List<DataSet>> observations = byNumber(Tags.OBSERVATIONS);
        Set<String> names = new HashSet<>();
        Set<Integer> numbers = new HashSet<>();
        CharacterSets characters = new CharacterSets(data);
        for (DataSet entry : data.items(Tags.STRUCTURES)) {
            int number = (int) entry.number(Tags.NUMBER, 0);
            if (!numbers.add(number)) {
                throw new Refusal("two of its structures have the number " + number);
            }
            String stated =
                    Names.plain(characters.decode(entry.bytes(Tags.NAME))).trim();
            String name = stated.isEmpty() ? "structure " + number : stated;
            structures.add(new Structure(
                    names.add(Names.folded(name)) ? name : name + " #" + number,
                    entry,
                    contourSets.getOrDefault(number, Collections.emptyList()),
                    observations.getOrDefault(number, Collections.emptyList())));
        }
        contourSets.keySet().removeAll(numbers);
        if (!contourSets.isEmpty()) {
            throw new Refusal("it has contours for a structure "
                    + contourSets.keySet().iterator().next() + ", which it does not list");
        }
    }

    static boolean is(DataSet data) {
        return data.text(Tags.SOP_CLASS).equals(SOP_CLASS)
                || data.text(Tags.MEDIA_CLASS).equals(SOP_CLASS)
                || data.has(Tags.STRUCTURES);
    }

    private Map<Integer, List<DataSet>> byNumber(int list) {
        return Lists.group(data.items(list), item -> (int) item.number(Tags.REFERENCED_NUMBER, 0));
    }

    /** The frame of reference that has the most rings. */
    String frame() {
        Map<String, List<Structure>> byFrame = Lists.group(structures, Structure::frame);
        ToDoubleFunction<List<Structure>> rings =
                own -> Lists.flatMap(own, Structure::rings).size();
        return byFrame.isEmpty()
                ? ""
                : Lists.best(byFrame.values(), rings).get(0).frame();
    }

    List<Structure> in(String frame) {
        return Lists.filter(structures, each -> each.liesIn(frame));
    }

    /** The series that it says it was drawn on. */
    Set<String> series() {
        List<DataSet> studies = Lists.flatMap(data.items(Tags.FRAMES), frame -> frame.items(Tags.STUDIES));
        return Lists.distinct(
                Lists.flatMap(studies, study -> study.items(Tags.SERIES_LIST)), series -> series.text(Tags.SERIES));
    }

    @Override
    public String details() {
        return "a structure set's points, open contours, kinds of structure and link to the study";
    }
}
