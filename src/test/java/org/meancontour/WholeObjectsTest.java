package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.HardShapes.disc;
import static org.meancontour.support.HardShapes.keyOf;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.at;
import static org.meancontour.support.Shapes.circle;
import static org.meancontour.support.Shapes.fill;
import static org.meancontour.support.Shapes.on;
import static org.meancontour.support.Shapes.only;

import ij.IJ;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.process.StackStatistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.meancontour.engine.consensus.IntraclassCorrelation;
import org.meancontour.fronts.sample.Samples;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.Zips;

/** The consensus of objects that experts outlined on slices of their own choosing. */
class WholeObjectsTest {
    @TempDir
    Path folder;

    /** A ball round slice 50, on its two ends and on every so many slices between. */
    private static List<Roi> ball(double x, double y, double radius, int every, int start) {
        List<Roi> keys = new ArrayList<>();
        int reach = (int) Math.ceil(radius) - 1;
        for (int z = -reach; z <= reach; z++) {
            if (Math.abs(z) == reach || Math.floorMod(z, every) == start) {
                keys.add(on(50 + z, circle(x, y, Math.sqrt(radius * radius - z * z))));
            }
        }
        return keys;
    }

    private static Map<String, List<Roi>> balls() {
        return new TreeMap<>(
                Map.of("ann", ball(60, 60, 40, 7, 0), "bo", ball(60, 60, 42, 7, 2), "cy", ball(60, 60, 44, 7, 4)));
    }

    private static double volumeOfBall(double radius) {
        return 4 * Math.PI * Math.pow(radius, 3) / 3;
    }

    @Test
    void threeBallsGiveTheMiddleOneWithOneNameAndColour() {
        MeanContour.Result result = MeanContour.average(balls(), "fill");
        ResultsTable table = result.table();
        assertEquals(1, table.size());
        assertEquals(1, table.getValue("volume", 0) / volumeOfBall(42), 0.01);
        assertEquals(1, table.getValue("surface_area", 0) / (4 * Math.PI * 42 * 42), 0.02);
        assertEquals(1, table.getValue("min_volume", 0) / volumeOfBall(40), 0.01);
        assertEquals(4.0 / 3, table.getValue("mean_distance", 0), 0.15);
        assertEquals(4.0 / 3, table.getValue("p95_distance", 0), 0.4);
        assertEquals(
                (2 / (1 + Math.pow(42 / 40.0, 3)) + 1 + 2 / (1 + Math.pow(44 / 42.0, 3))) / 3,
                table.getValue("dice", 0),
                0.004);
        assertEquals(IntStream.rangeClosed(9, 91).boxed().toList(), Lists.map(result.rois(), Roi::getPosition));
        assertEquals(
                1,
                Lists.distinct(result.rois(), roi -> roi.getName() + roi.getStrokeColor())
                        .size());
    }

    @Test
    void aSliceThatAnExpertDrewCountsForMoreThanOneFilledIn() {
        Geometry lobed = disc(50, 50, 20).union(disc(72, 50, 8));
        List<Roi> sparse = List.of(keyOf("", 1, disc(50, 50, 20)), keyOf("", 9, disc(50, 50, 20)));
        List<Roi> dense = Lists.join(sparse, List.of(keyOf("", 5, lobed)));
        Roi middle = only(at(
                5,
                MeanContour.average(Map.of("ann", sparse, "bo", dense), "fill").rois()));
        assertTrue(fill(middle).getEnvelopeInternal().getMaxX() > 76, "beyond half-way from 70 to 80");
    }

    @Test
    void withoutFillANotePointsToIt() {
        assertContains("use the option fill", MeanContour.average(balls(), "").notes());
    }

    @Test
    void packedCellsAreEachFoundOnceAlthoughATenthIsMissed() {
        Random random = new Random(1);
        Map<String, List<Roi>> experts = new TreeMap<>();
        for (int expert = 0; expert < 3; expert++) {
            List<Roi> keys = new ArrayList<>();
            for (int cell = 0; cell < 50; cell++) {
                if (cell % 10 != expert) {
                    keys.addAll(ball(
                            20 + 20 * (cell % 8) + 10 * (cell / 8 % 2) + random.nextDouble(),
                            20 + 17.5 * (cell / 8) + random.nextDouble(),
                            9.6,
                            4,
                            expert));
                }
            }
            experts.put("expert" + expert, keys);
        }
        ResultsTable table = MeanContour.average(experts, "fill").table();
        assertEquals(50, table.size());
        IntStream.range(0, 50).forEach(row -> assertEquals(1, table.getValue("volume", row) / volumeOfBall(9.6), 0.08));
    }

    @Test
    void timeServesAsTheAxis() {
        Map<String, List<Roi>> experts = Map.of("ann", ball(30, 30, 10, 3, 0), "bo", ball(30, 30, 10, 3, 1));
        experts.values().forEach(keys -> keys.forEach(key -> key.setPosition(1, 2, key.getPosition())));
        List<Roi> rois = MeanContour.average(experts, "fill axis=time").rois();
        assertEquals(IntStream.rangeClosed(41, 59).boxed().toList(), Lists.map(rois, Roi::getTPosition));
    }

    @Test
    void aProjectGivesLabelsMeshesAndEachExpertsBias() throws IOException {
        for (int image = 0; image < 3; image++) {
            for (int expert = 0; expert < 3; expert++) {
                Zips.write(
                        folder.resolve("in/e" + expert + "/" + image + ".zip"),
                        ball(30, 30, (10 + 4 * image) * (0.9 + 0.1 * expert), 3, expert));
            }
        }
        Cli.run(
                        "average",
                        folder.resolve("in"),
                        "--fill",
                        "--bias-table",
                        folder.resolve("bias.csv"),
                        "--labels",
                        folder.resolve("labels"),
                        "--mesh",
                        folder.resolve("meshes"),
                        "--cubic",
                        "--z-step",
                        2)
                .succeeds();
        List<Map<String, String>> rows = Cli.rows(folder.resolve("bias.csv"));
        for (int expert = 0; expert < 3; expert++) {
            assertEquals(
                    100 * (Math.pow(0.9 + 0.1 * expert, 3) - 1),
                    Double.parseDouble(rows.get(expert).get("volume_bias_percent")),
                    2.5);
        }
        List<double[]> volumes = Stream.of(10, 14, 18)
                .map(r -> new double[] {volumeOfBall(0.9 * r), volumeOfBall(r), volumeOfBall(1.1 * r)})
                .toList();
        assertEquals(
                IntraclassCorrelation.of(volumes),
                Double.parseDouble(rows.get(0).get("icc")),
                0.01);
        StackStatistics labels =
                new StackStatistics(IJ.openImage(folder.resolve("labels/1.tif").toString()));
        assertEquals(1, labels.mean * labels.longPixelCount / (2 * volumeOfBall(14)), 0.03);
        assertTrue(Files.size(folder.resolve("meshes/1.stl")) > 84);
        Cli.run("average", folder.resolve("in"), "--solid-table", folder.resolve("solids.csv"))
                .fails(2, "Add the option fill");
    }

    /** The example of Shrout and Fleiss (1979): six targets and four judges. */
    @Test
    void theIntraclassCorrelationIsThatOfThePublishedExample() {
        double[][] ratings = {{9, 2, 5, 8}, {6, 1, 3, 2}, {8, 4, 6, 8}, {7, 1, 2, 6}, {10, 5, 6, 9}, {6, 2, 4, 7}};
        assertEquals(0.2897638, IntraclassCorrelation.of(List.of(ratings)), 1e-7);
    }

    @Test
    void theSampleGivesANucleusAndAVessel() {
        ResultsTable table = MeanContour.average(Samples.stackExperts(), Samples.stack(), "fill use_image")
                .table();
        assertEquals(
                Set.of("nucleus", "vessel"),
                Set.of(table.getStringValue("class", 0), table.getStringValue("class", 1)));
    }
}
