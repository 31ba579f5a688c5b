package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.fronts.plugin.host.OverlayStore;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.fronts.plugin.live.ConsensusEdits;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.jobs.run.Dispute;
import org.meancontour.model.drawing.Decision;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** Decisions on a consensus outlast saving, a second run and an export. All outlines are boxes, so the right pixels are known. */
class DecisionsTest {
    private static final int PLACES = 12;
    private static final int STEP = 50;

    @TempDir
    Path folder;

    private final RoiStore store =
            new OverlayStore(IJ.createImage("image", "8-bit black", STEP * (PLACES + 1), STEP, 3));

    private static Rectangle whole(int place) {
        return new Rectangle(STEP * place + 10, 10, 30, 30);
    }

    /** By turns: all agree; only ann drew it; cy drew it in halves. */
    private static List<Rectangle> drawn(String expert, int place) {
        Rectangle box = whole(place);
        if (place % 3 == 2 && expert.equals("cy")) {
            return List.of(new Rectangle(box.x, 10, 15, 30), new Rectangle(box.x + 15, 10, 15, 30));
        }
        return place % 3 == 1 && !expert.equals("ann") ? List.of() : List.of(box);
    }

    private static List<Roi> outlines(String expert, int... slices) {
        List<Roi> rois = new ArrayList<>();
        for (int slice : slices) {
            int count = 0;
            for (int place = 0; place < PLACES; place++) {
                for (Rectangle box : drawn(expert, place)) {
                    rois.add(Shapes.on(slice, Shapes.named(expert + ": cell " + ++count, new Roi(box))));
                }
            }
        }
        return rois;
    }

    private static List<Roi> experts(int... slices) {
        return Lists.flatMap(List.of("ann", "bo", "cy"), expert -> outlines(expert, slices));
    }

    private static AveragingResult run(List<Roi> rois, String options) {
        return (AveragingResult) Internals.report(MeanContour.average(rois, options)).result;
    }

    private static Dispute at(AveragingResult result, int place) {
        return Lists.best(
                result.disputes.all,
                each -> -Math.abs(
                        each.largest().region.centroid().x - whole(place).getCenterX()));
    }

    private static Region region(Rectangle box) {
        return Rois.annotation(new Roi(box), false).region;
    }

    /** The bounds of each label on a slice, which must fill them. */
    private static Map<Integer, Rectangle> boxes(ImagePlus labels, int slice) {
        Map<Integer, Rectangle> boxes = new TreeMap<>();
        ImageProcessor plane = labels.getStack().getProcessor(slice);
        int painted = 0;
        for (int i = 0; i < plane.getPixelCount(); i++) {
            if (plane.get(i) > 0) {
                painted++;
                boxes.merge(
                        plane.get(i),
                        new Rectangle(i % plane.getWidth(), i / plane.getWidth(), 1, 1),
                        Rectangle::union);
            }
        }
        assertEquals(painted, Lists.sum(boxes.values(), box -> box.width * box.height));
        return boxes;
    }

    private ImagePlus labels(String command, Object... arguments) {
        Path file = folder.resolve("labels.tif");
        Cli.run(Stream.concat(Stream.of(command, "--labels", file, "--overwrite"), Stream.of(arguments))
                        .toArray())
                .succeeds();
        return IJ.openImage(file.toString());
    }

    /** Makes one decision by chance, and returns the boxes that it leaves on the middle slice. */
    private static List<Rectangle> decide(ConsensusEdits edits, Dispute dispute, int place, int middle, Random random) {
        Rectangle smaller = new Rectangle(whole(place).x + 1, 12, 26, 20 + random.nextInt(8));
        switch (random.nextInt(5)) {
            case 0:
                edits.reject(dispute);
                return List.of();
            case 1:
                String expert = place % 3 == 1 ? "ann" : "cy";
                edits.take(dispute, expert);
                return drawn(expert, place);
            case 2:
                edits.takeProposal(dispute);
                edits.edit(dispute, region(smaller), new Plane(0, middle, 0));
                return List.of(smaller);
            case 3:
                edits.takeProposal(dispute);
                edits.classify(dispute, "odd");
                return List.of(whole(place));
            default:
                edits.takeProposal(dispute);
                return List.of(whole(place));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "3, false", "4, true", "5, true"})
    void anExportHasExactlyWhatWasDecided(int seed, boolean solid) {
        String options = solid ? "fill" : "";
        int middle = solid ? 2 : 0;
        store.exchange(List.of(), solid ? experts(1, 3) : experts(0));
        Map<Integer, List<Rectangle>> expected = new TreeMap<>();
        Lists.indices(PLACES).forEach(place -> expected.put(place, place % 3 == 1 ? List.of() : List.of(whole(place))));
        Random random = new Random(seed);
        Path saved = folder.resolve("saved.zip");
        for (int session = 0; session < 3; session++) {
            AveragingResult result = run(store.all(), options);
            ConsensusEdits edits = new ConsensusEdits(store, result);
            for (int place : random.ints(6, 0, PLACES).toArray()) {
                expected.put(place, decide(edits, at(result, place), place, middle, random));
            }
            if (session == 1) {
                edits.add(region(whole(PLACES)), new Plane(0, middle, 0), "");
                expected.put(PLACES, List.of(whole(PLACES)));
            }
            store.exchange(store.all(), Zips.read(Zips.write(saved, store.all())));
        }

        Map<Integer, Rectangle> exported = boxes(labels("export", saved), Math.max(1, middle));
        assertEquals(Lists.flatMap(expected.values(), own -> own), Lists.sorted(exported.values(), box -> box.x));
        Path again = folder.resolve("again.zip");
        assertEquals(
                exported,
                boxes(
                        labels("average", saved, "--out", again, solid ? "--fill" : "--keep-outliers"),
                        Math.max(1, middle)));
        assertEquals(exported, boxes(labels("export", again), Math.max(1, middle)));
        List<Roi> later = Lists.join(solid ? experts(1, 3) : experts(0), Zips.read(again));
        assertEquals(
                run(store.all(), options).decisions.counts(),
                run(later, options).decisions.counts());
    }

    @Test
    void theQueueHasWhatTooFewDrewBeforeSplitsAndNothingElse() {
        List<Roi> rois = experts(0);
        AveragingResult result = run(rois, "");
        ConsensusEdits edits = new ConsensusEdits(store, result);
        assertEquals(
                "TOO_FEW ".repeat(4) + "MERGE_OR_SPLIT ".repeat(4),
                String.join("", Lists.map(edits.queue, each -> edits.reason(each) + " ")));
        edits.acceptRest(false);
        assertEquals(List.of(), edits.open());
        assertEquals(
                Map.of(Decision.ACCEPTED, 4, Decision.REJECTED, 4),
                run(Lists.join(rois, store.all()), "").decisions.counts());
    }

    @Test
    void onlyADecisionWhoseOutlinesChangedIsReopened() {
        List<Roi> rois = experts(0);
        AveragingResult first = run(rois, "");
        ConsensusEdits edits = new ConsensusEdits(store, first);
        Rectangle byHand = new Rectangle(112, 12, 25, 25);
        edits.reject(at(first, 0));
        edits.edit(at(first, 2), region(byHand), Plane.NONE);
        edits.reject(at(first, 3));
        int number = at(first, 6).objects.get(0).number;
        rois.get(0).setLocation(11, 10);
        rois.get(2).setLocation(111, 10);
        List.of("ann", "bo", "cy")
                .forEach(expert -> rois.add(Shapes.named(expert + ": cell 99", new Roi(whole(PLACES).x, 0, 8, 8))));

        AveragingResult second = run(Lists.join(rois, store.all()), "min_experts=1");
        ConsensusEdits later = new ConsensusEdits(store, second);
        assertEquals(
                List.of(at(second, 0), at(second, 2)),
                Lists.sorted(
                                later.open().subList(0, 2),
                                each -> each.largest().region.centroid().x)
                        .stream()
                        .filter(each -> later.reason(each) == Dispute.Reason.REOPENED)
                        .toList());
        assertEquals(Decision.REJECTED, later.decision(at(second, 3)));
        List<ResultOutline> edited =
                Lists.filter(later.outlines(at(second, 2)), each -> each.standing.decision == Decision.EDITED);
        assertEquals(List.of(625.0), Lists.map(edited, each -> each.region.area()));
        assertEquals(number, at(second, 6).objects.get(0).number);
    }

    @Test
    void whatIsEditedAddedOrDeletedByHandIsADecisionAndNoExpert() throws IOException {
        List<Path> files = Lists.map(
                List.of("ann", "bo", "cy"), each -> Zips.write(folder.resolve(each + ".zip"), outlines(each, 0)));
        Path mean = folder.resolve("mean.zip");
        Path pairs = folder.resolve("pairs.csv");
        Object[] call = {
            files.get(0),
            files.get(1),
            files.get(2),
            "--out",
            mean,
            "--pair-table",
            pairs,
            "--object-table",
            folder.resolve("objects.csv"),
            "--report",
            folder.resolve("report.html")
        };
        Map<Integer, Rectangle> expected = boxes(labels("average", call), 1);
        String agreement = Files.readString(pairs);
        List<Roi> rois = new ArrayList<>(Zips.read(mean));
        rois.get(0).setLocation(rois.get(0).getXBase() + 3, rois.get(0).getYBase());
        expected.get(1).translate(3, 0);
        rois.remove(1);
        expected.remove(2);
        rois.add(Shapes.named("0025-0625", new Roi(whole(PLACES))));
        Zips.write(mean, rois);

        Map<Integer, Rectangle> after = boxes(labels("average", call), 1);
        assertTrue(after.values().remove(whole(PLACES)));
        assertEquals(expected, after);
        assertEquals(agreement, Files.readString(pairs));
        assertEquals(
                List.of("edited", "rejected", ""),
                Lists.map(Cli.rows(folder.resolve("objects.csv")).subList(0, 3), row -> row.get("decision")));
        Shapes.assertContains(
                "3 objects were decided by hand (1 edited, 1 added, 1 rejected)",
                Files.readString(folder.resolve("report.html")));
    }
}
