package org.meancontour.engine.guide;

import ij.ImagePlus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.meancontour.engine.stack.FilledStrand;
import org.meancontour.engine.stack.GapFilling;
import org.meancontour.engine.stack.GuidedFilling;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.files.format.imagej.OpenImage;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.run.InterpolationResult;
import org.meancontour.jobs.run.Jobs;
import org.meancontour.jobs.run.RunCache;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;
import org.meancontour.support.LabelStack;

/** One node of a filled slice: its cues, its two guesses in scales, whether it is truly inside, and what it counts. */
record Sample(float[] inputs, float shape, float carried, boolean inside, float weight) {
    /** Pairs of the step between keys and the first key. */
    private static final int[][] RHYTHMS = {{4, 1}, {4, 2}, {4, 3}, {8, 1}, {8, 4}};

    private static final int OF_A_SLICE = 120;

    boolean isWrongWithoutImage() {
        return (shape < 0) != inside;
    }

    Sample weighing(float other) {
        return new Sample(inputs, shape, carried, inside, other);
    }

    /** Empties most slices of a stack in several rhythms, and samples what the image says of them. */
    static List<Sample> of(LabelStack truth, ImagePlus image) {
        List<Sample> samples = new ArrayList<>();
        Random random = new Random(1);
        Settings settings = Settings.defaults(Job.INTERPOLATE).with("drawn", "slices");
        GapFilling filling = new GapFilling(settings.fillMethod());
        for (int[] rhythm : RHYTHMS) {
            for (StackObject object : objects(truth.only(z -> z % rhythm[0] == rhythm[1]), settings)) {
                List<FilledStrand> strands = filling.of(object.solid.track, Spacing.PIXELS, Workers.SERIAL);
                for (GuidedGap gap : new GuidedFilling(strands, object.series::at, truth.slices()).gaps) {
                    List<List<Raster>> crops = Crops.read(new OpenImage(image), 0, List.of(gap), Workers.SERIAL)
                            .get(0);
                    Optional<GapEvidence> evidence = gap.isResolved() ? GapEvidence.of(gap, crops) : Optional.empty();
                    for (int i = 0; i < evidence.map(GapEvidence::size).orElse(0); i++) {
                        SliceCues cues = new SliceCues(evidence.get(), i, (from, to, t) -> filling.path(from, to)
                                .apply(t)
                                .region);
                        add(cues, gap, truth, 4.0 / rhythm[0], random, samples);
                    }
                }
            }
        }
        return samples;
    }

    private static List<StackObject> objects(LabelStack keys, Settings settings) {
        if (Arrays.stream(keys.planes())
                        .filter(plane -> Arrays.stream(plane).anyMatch(value -> value > 0))
                        .count()
                < 2) {
            return List.of();
        }
        try {
            Path file = keys.write(Files.createTempFile("keys", ".tif"));
            AnnotationSet set =
                    Formats.read(file, new Reading(false, OptionalLong.of(0), Reading.ANY_AXIS, Optional.empty()));
            Files.delete(file);
            return ((InterpolationResult) Jobs.run(List.of(set), settings, Workers.SERIAL, RunCache.NONE)).objects;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void add(
            SliceCues cues, GuidedGap gap, LabelStack truth, double share, Random random, List<Sample> samples) {
        BitSet inside = truthOn(cues, gap, truth);
        int[] nodes =
                IntStream.range(0, gap.grid.size()).filter(cues::isInDoubt).toArray();
        float[] whole = cues.whole();
        // Large objects count more, but not by all their area, as they are also judged one by one.
        float weight = (float) (share * nodes.length * gap.grid.step);
        for (int n = 0; n < OF_A_SLICE && nodes.length > 0; n++) {
            int node = nodes[random.nextInt(nodes.length)];
            float[] inputs = new float[Weighing.INPUTS];
            for (int k = 0; k < SliceCues.OF_NODE; k++) {
                inputs[k] = cues.nodes.get(k).values()[node];
            }
            System.arraycopy(whole, 0, inputs, SliceCues.OF_NODE, whole.length);
            float scale = (float) gap.scale;
            samples.add(new Sample(
                    inputs,
                    cues.shape.values()[node] / scale,
                    cues.carried.values()[node] / scale,
                    inside.get(node),
                    weight));
        }
    }

    /** The nodes that have the key's value, and are connected to what either guess holds. */
    private static BitSet truthOn(SliceCues cues, GuidedGap gap, LabelStack truth) {
        Vec point = gap.regions.get(0).innerPoint();
        int value = truth.at(point.x, point.y, gap.planes.get(0).z);
        BitSet inside = new BitSet();
        List<Integer> open = new ArrayList<>(Lists.filter(
                Lists.indices(gap.grid.size()),
                i -> Math.min(cues.shape.values()[i], cues.carried.values()[i]) < 0));
        while (!open.isEmpty()) {
            int node = open.remove(open.size() - 1);
            Vec at = gap.grid.node(node);
            boolean inImage = node >= 0
                    && node < gap.grid.size()
                    && at.x >= 0
                    && at.y >= 0
                    && at.x < truth.width()
                    && at.y < truth.height();
            if (inImage && !inside.get(node) && truth.at(at.x, at.y, gap.planes.get(cues.slice).z) == value) {
                inside.set(node);
                Collections.addAll(open, node - 1, node + 1, node - gap.grid.columns, node + gap.grid.columns);
            }
        }
        return inside;
    }
}
