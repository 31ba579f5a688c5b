package org.meancontour.benchmark;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.Wand;
import ij.process.ByteProcessor;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Synthetic lobed, noisy outlines for the benchmarks. */
final class Outlines {
    private Outlines() {}

    /** An outline about {@code size} across, drawn with a vertex every three pixels or so. */
    static Roi drawn(int size, long seed, double x, double y) {
        return drawn(size, Math.max(24, size), seed, x, y);
    }

    static Roi drawn(int size, int vertices, long seed, double x, double y) {
        Random random = new Random(seed * 7919 + 13);
        double[] phases = random.doubles(12, 0, 2 * Math.PI).toArray();
        double scale = 0.4 * size * (1 + 0.04 * random.nextGaussian());
        double jitter = Math.min(0.3, 0.1 * Math.PI * size / vertices);
        float[] xs = new float[vertices];
        float[] ys = new float[vertices];
        for (int i = 0; i < vertices; i++) {
            double angle = 2 * Math.PI * i / vertices;
            double shape = 1 + 0.2 * Math.cos(5 * angle) + 0.08 * Math.sin(2 * angle);
            for (int k = 0; k < phases.length; k++) {
                shape += 0.04 / (k + 1) * Math.sin((k + 1) * angle + phases[k]);
            }
            double radius = scale * shape + jitter * random.nextGaussian();
            xs[i] = (float) (x + 0.7 * size + radius * Math.cos(angle));
            ys[i] = (float) (y + 0.7 * size + radius * Math.sin(angle));
        }
        return new PolygonRoi(xs, ys, vertices, Roi.FREEROI);
    }

    /** A crescent, which cannot be matched along rays from its centre. */
    private static Roi bent(Roi drawn, int size) {
        FloatPolygon ring = drawn.getFloatPolygon();
        for (int i = 0; i < ring.npoints; i++) {
            ring.ypoints[i] = (float) (0.6 * ring.ypoints[i] + 2.5 * Math.pow(ring.xpoints[i] - 0.7 * size, 2) / size);
        }
        return new PolygonRoi(ring, Roi.FREEROI);
    }

    /** The same outline as drawn, bent, or traced along the pixel edges of its mask. */
    static Roi of(int size, String kind, long seed) {
        Roi drawn = drawn(size, seed, 0, 0);
        if (!kind.equals("traced")) {
            return kind.equals("bent") ? bent(drawn, size) : drawn;
        }
        ByteProcessor mask = new ByteProcessor(2 * size, 2 * size);
        mask.setColor(255);
        mask.fill(drawn);
        mask.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
        Wand wand = new Wand(mask);
        wand.autoOutline((int) (0.7 * size), (int) (0.7 * size), 255.0, 255.0, Wand.FOUR_CONNECTED);
        return new PolygonRoi(wand.xpoints, wand.ypoints, wand.npoints, Roi.TRACED_ROI);
    }

    static Roi on(int slice, Roi roi) {
        roi.setPosition(slice);
        return roi;
    }

    /** Cells of 64 px on a grid, each outlined by every expert, whose name leads the ROI's. */
    static Map<String, List<Roi>> scene(int objects, int experts) {
        Map<String, List<Roi>> sets = new LinkedHashMap<>();
        for (int expert = 0; expert < experts; expert++) {
            List<Roi> rois = new ArrayList<>();
            for (int i = 0; i < objects; i++) {
                rois.add(drawn(64, 1000L * i + expert, i % 40 * 80, i / 40 * 80));
                rois.get(i).setName("expert" + expert + ": cell " + i);
            }
            sets.put("expert" + expert, rois);
        }
        return sets;
    }
}
