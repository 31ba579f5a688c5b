package org.meancontour.files.format.dicom;

import java.awt.Color;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meancontour.files.format.VolumeImage;
import org.meancontour.jobs.report.OutlineSet;
import org.meancontour.jobs.report.Palette;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Repair;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Makes a structure set of a drawing: a copy of the input with the new contours, or a new set on the series. */
final class StructureWriter {
    /** A label value up to this becomes the number of its structure. DICOM allows 31 bits. */
    private static final int MOST_NUMBER = 1 << 30;

    private static final int LONGEST_NAME = 64;

    private final OutlineSet drawing;
    private final Notes notes;
    private final DataSet set;
    private final String frame;
    private final PatientGrid grid;
    private final ContourItems items;

    /** Whether the input's own contours stay. A consensus replaces them. */
    private final boolean keepsDrawn;

    private final List<DataSet> entries = new ArrayList<>();
    private final List<DataSet> contourSets = new ArrayList<>();
    private final List<DataSet> observations = new ArrayList<>();
    private final Set<Integer> numbers = new HashSet<>();

    /** Whether a name that was written anew has other letters than ASCII's. */
    private boolean namesBeyondAscii;

    private StructureWriter(OutlineSet drawing, List<StructureSet> inputs, Optional<DicomSeries> series, Notes notes) {
        this.drawing = drawing;
        this.notes = notes;
        set = inputs.isEmpty() ? SetHeader.on(series.get()) : inputs.get(0).data.copy();
        frame = series.map(DicomSeries::frameOfReference)
                .filter(uid -> !uid.isEmpty())
                .orElse(inputs.isEmpty() ? "" : inputs.get(0).frame());
        grid = new PatientGrid(drawing.imageGrid);
        items = new ContourItems(
                grid, Lists.flatMap(Lists.flatMap(inputs, input -> input.in(frame)), Structure::rings), series);
        keepsDrawn = !drawing.consensus && !inputs.isEmpty();
    }

    static DataSet of(OutlineSet drawing, Notes notes) throws IOException {
        List<StructureSet> inputs = drawing.originals(StructureSet.class);
        Optional<DicomSeries> series = drawing.pixels
                .filter(VolumeImage.class::isInstance)
                .map(image -> ((VolumeImage) image).volume)
                .filter(DicomSeries.class::isInstance)
                .map(DicomSeries.class::cast);
        if ((inputs.isEmpty() && !series.isPresent()) || !drawing.imageGrid.placement.scanner.isPresent()) {
            throw new Refusal(
                    "A structure set needs closed contours in a patient. Give the DICOM series by the option image, or choose another format.");
        }
        notes.add(Doubt.PATIENT_NAMED.note());
        return new StructureWriter(drawing, inputs, series, notes).build(inputs);
    }

    private DataSet build(List<StructureSet> inputs) throws IOException {
        Map<String, List<ResultOutline>> objects =
                Lists.group(drawing.byObject(!keepsDrawn), outline -> Names.folded(outline.name));
        Map<String, List<Structure>> known = Lists.group(
                Lists.flatMap(inputs, input -> input.structures), structure -> Names.folded(structure.name));
        for (Map.Entry<String, List<Structure>> same : known.entrySet()) {
            addKnown(same.getValue(), objects.getOrDefault(same.getKey(), Collections.emptyList()), inputs.get(0));
        }
        objects.keySet().removeAll(known.keySet());
        objects.values().forEach(this::addNew);
        set.putItems(Tags.STRUCTURES, entries)
                .putItems(Tags.CONTOUR_SETS, contourSets)
                .putItems(Tags.OBSERVATIONS, observations);
        DataSet finished = namesBeyondAscii ? CharacterSets.withPlainChinese(set) : set;
        SetHeader.renew(finished, frame, LocalDateTime.now(ZoneId.systemDefault()));
        return finished;
    }

    /** Adds a structure that inputs have. The first of them gives its attributes. */
    private void addKnown(List<Structure> namesakes, List<ResultOutline> outlines, StructureSet base) {
        Structure first = namesakes.get(0);
        List<DataSet> contours = Lists.map(keepsDrawn ? first.contours : carried(namesakes), contour -> contour.item);
        // The standard wants all rings of a structure to be of the type XOR if one is.
        boolean xor = keepsDrawn && first.contours.stream().anyMatch(contour -> contour.type.equals(Contour.XOR));
        outlines.forEach(outline -> contours.addAll(contours(outline, namesakes, xor)));
        DataSet entry = first.entry.copy();
        if (!base.structures.contains(first)) {
            putName(entry, first.name);
        }
        if (!outlines.isEmpty() || contours.size() != first.contours.size()) {
            entry.remove(Tags.VOLUME);
            entry.putText(Tags.ALGORITHM, "SEMIAUTOMATIC");
        }
        if (contours.isEmpty() && !first.contours.isEmpty()) {
            notes.add(Skipped.NO_CONSENSUS.of(first.name));
        }
        add(first.number, entry, first.contourSet.copy(), contours, first.observations);
    }

    /** What a consensus keeps of a structure: the contours that were not averaged, from the first expert who has any. */
    private List<Contour> carried(List<Structure> namesakes) {
        for (Structure each : namesakes) {
            boolean placed = each.liesIn(frame);
            List<Contour> others =
                    Lists.filter(each.contours, contour -> !(placed && contour.isRing() && grid.isLevel(contour)));
            if (!others.isEmpty()) {
                notes.add(Fact.FIRST_EXPERT_POINTS.of(each.name));
                return others;
            }
        }
        return Collections.emptyList();
    }

    /** The contours of an outline. A consensus that is just what an expert drew keeps their contours. */
    private List<DataSet> contours(ResultOutline outline, List<Structure> namesakes, boolean xor) {
        int slice = Math.max(1, outline.plane.z);
        if (!keepsDrawn && !namesakes.isEmpty()) {
            List<Contour> own = Lists.filter(
                    namesakes.get(0).rings(),
                    ring -> ring.type.equals(Contour.PLAIN) && grid.slice(ring) == slice && grid.isLevel(ring));
            if (!own.isEmpty()
                    && Overlap.exact(Repair.of(Lists.map(own, ring -> grid.ring(ring, slice))).region, outline.region)
                                    .dice()
                            > 1 - 1e-5) {
                return Lists.map(own, ring -> ring.item);
            }
        }
        return items.of(outline.region, slice, xor ? Contour.XOR : Contour.PLAIN);
    }

    private void addNew(List<ResultOutline> outlines) {
        DataSet entry = new DataSet().putUid(Tags.STRUCTURE_FRAME, frame).putText(Tags.ALGORITHM, "SEMIAUTOMATIC");
        putName(entry, outlines.get(0).name);
        Color color = Palette.of(outlines.get(0));
        DataSet contourSet =
                new DataSet().putText(Tags.COLOR, color.getRed() + "\\" + color.getGreen() + "\\" + color.getBlue());
        long value = outlines.get(0).kind.value;
        add(
                value > 0 && value <= MOST_NUMBER ? (int) value : 1,
                entry,
                contourSet,
                Lists.flatMap(outlines, outline -> contours(outline, Collections.emptyList(), false)),
                Collections.emptyList());
    }

    private void putName(DataSet entry, String name) {
        String plain = name.substring(0, Math.min(LONGEST_NAME, name.length())).replaceAll("[\\\\\\p{Cntrl}]", "_");
        namesBeyondAscii |= !StandardCharsets.US_ASCII.newEncoder().canEncode(plain);
        if (set.text(Tags.CHARACTER_SET).isEmpty() && namesBeyondAscii) {
            String all = String.join("", Lists.map(drawing.byObject(true), outline -> outline.name));
            set.putText(
                    Tags.CHARACTER_SET,
                    StandardCharsets.ISO_8859_1.newEncoder().canEncode(all) ? "ISO_IR 100" : "ISO_IR 192");
        }
        CharacterSets characters = new CharacterSets(set);
        String written = characters.decode(characters.encode(plain));
        if (!written.equals(name)) {
            notes.add(Skipped.RENAMED.of(name).with("to " + written));
        }
        entry.putBytes(Tags.NAME, characters.encode(plain));
    }

    /** Adds a structure's entries to the three lists, under the first free number from the wanted one on. */
    private void add(int wanted, DataSet entry, DataSet contourSet, List<DataSet> contours, List<DataSet> observed) {
        int free = wanted;
        while (!numbers.add(free)) {
            free++;
        }
        String number = String.valueOf(free);
        entries.add(entry.putText(Tags.NUMBER, number).has(Tags.ALGORITHM) ? entry : entry.putText(Tags.ALGORITHM, ""));
        contourSet.remove(Tags.CONTOURS);
        contourSets.add((contours.isEmpty() ? contourSet : contourSet.putItems(Tags.CONTOURS, contours))
                .putText(Tags.REFERENCED_NUMBER, number));
        Set<String> taken = Lists.distinct(observations, each -> each.text(Tags.OBSERVATION_NUMBER));
        for (DataSet each : observed.isEmpty() ? Collections.singletonList(new DataSet()) : observed) {
            DataSet observation = each.copy().putText(Tags.REFERENCED_NUMBER, number);
            for (int k = free;
                    !observation.has(Tags.OBSERVATION_NUMBER) || !taken.add(observation.text(Tags.OBSERVATION_NUMBER));
                    k++) {
                observation.putText(Tags.OBSERVATION_NUMBER, String.valueOf(k));
            }
            IntStream.of(Tags.KIND, Tags.INTERPRETER)
                    .filter(tag -> !observation.has(tag))
                    .forEach(tag -> observation.putText(tag, ""));
            observations.add(observation);
        }
    }
}
