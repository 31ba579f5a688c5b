package org.meancontour;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.Wand;
import ij.process.ByteProcessor;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Shapes;

/** The paper's conditions, for both methods and both jobs: within 0.1 % of the result's size. */
class InvarianceTest {
    private static final String SEED = "20";
    private static final int TRIES = 60;

    private static List<double[]> outlines(Random random, int count) {
        boolean staircase = random.nextInt(3) == 0;
        List<double[]> outlines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] blob = Shapes.blob(random, 100 + 3 * random.nextGaussian(), 100, 40, 0.15);
            outlines.add(
                    staircase
                            ? traced(blob)
                            : Shapes.rings(Shapes.polygon(blob)).get(0));
        }
        return outlines;
    }

    private static double[] traced(double[] outline) {
        ByteProcessor mask = new ByteProcessor(200, 200);
        mask.setColor(255);
        mask.fill(Shapes.polygon(outline));
        Wand wand = new Wand(mask);
        wand.autoOutline(100, 100, 255.0, 255.0, Wand.FOUR_CONNECTED);
        return Shapes.rings(new PolygonRoi(wand.xpoints, wand.ypoints, wand.npoints, Roi.POLYGON))
                .get(0);
    }

    private static Roi mean(List<double[]> outlines, Method method) {
        return Shapes.only(MeanContour.average(Lists.map(outlines, Shapes::polygon), "one_object method=" + method)
                .rois());
    }

    private static Roi between(List<double[]> keys, Method method) {
        List<Roi> placed =
                List.of(Shapes.on(1, Shapes.polygon(keys.get(0))), Shapes.on(3, Shapes.polygon(keys.get(1))));
        return Shapes.only(MeanContour.interpolate(placed, "method=" + method).rois());
    }

    private static void checkSimilarity(Random random, List<double[]> outlines, Function<List<double[]>, Roi> job) {
        AffineTransform transform =
                AffineTransform.getTranslateInstance(300 * random.nextGaussian(), 300 * random.nextGaussian());
        transform.rotate(2 * Math.PI * random.nextDouble());
        double scale = Math.exp(random.nextGaussian() * 0.7);
        transform.scale(scale, scale);
        Roi moved = job.apply(Lists.map(outlines, outline -> Shapes.transformed(outline, transform)));
        Shapes.assertSameOutline(
                Shapes.transformed(Shapes.rings(job.apply(outlines)).get(0), transform),
                moved,
                0.002 * Shapes.radius(moved));
    }

    private static void checkRedrawing(Random random, List<double[]> outlines, Function<List<double[]>, Roi> job) {
        List<double[]> redrawn = Lists.map(
                outlines,
                outline -> Shapes.redrawn(outline, random.nextInt(1000), random.nextBoolean(), 1 + random.nextInt(4)));
        Collections.shuffle(redrawn, random);
        Roi result = job.apply(redrawn);
        Shapes.assertSameOutline(Shapes.rings(job.apply(outlines)).get(0), result, 0.002 * Shapes.radius(result));
    }

    @Property(seed = SEED, tries = TRIES)
    void theMeanMovesTurnsAndScalesWithItsInputs(@ForAll long seed, @ForAll Method method) {
        Random random = new Random(seed);
        checkSimilarity(random, outlines(random, 2 + random.nextInt(4)), outlines -> mean(outlines, method));
    }

    @Property(seed = SEED, tries = TRIES)
    void theMeanIgnoresOrderStartDirectionAndCollinearVertices(@ForAll long seed, @ForAll Method method) {
        Random random = new Random(seed);
        checkRedrawing(random, outlines(random, 2 + random.nextInt(4)), outlines -> mean(outlines, method));
    }

    @Property(seed = SEED, tries = TRIES)
    void aFilledSliceMovesTurnsAndScalesWithItsKeys(@ForAll long seed, @ForAll Method method) {
        Random random = new Random(seed);
        checkSimilarity(random, outlines(random, 2), keys -> between(keys, method));
    }

    @Property(seed = SEED, tries = TRIES)
    void theMiddleSliceIgnoresOrderStartDirectionAndCollinearVertices(@ForAll long seed, @ForAll Method method) {
        Random random = new Random(seed);
        checkRedrawing(random, outlines(random, 2), keys -> between(keys, method));
    }

    @Property(seed = SEED, tries = TRIES)
    void identicalOutlinesComeBack(@ForAll long seed, @ForAll Method method) {
        Random random = new Random(seed);
        double[] outline = Shapes.transformed(
                outlines(random, 1).get(0), AffineTransform.getScaleInstance(1 + random.nextInt(9), 1));
        Shapes.assertSameOutline(outline, mean(Collections.nCopies(2 + random.nextInt(3), outline), method), 0.05);
        Shapes.assertSameOutline(outline, between(List.of(outline, outline), method), 0.05);
    }

    /** Symmetric shapes leave every choice of a start point tied. */
    @Property(seed = SEED, tries = TRIES)
    void symmetricShapesMeetTheConditionsToo(@ForAll long seed, @ForAll Method method) {
        Random random = new Random(seed);
        List<double[]> outlines = new ArrayList<>(List.of(
                Shapes.square(),
                Shapes.round(30, 30, 22),
                Shapes.letterC(),
                Shapes.polar(30, 30, 6, angle -> 25),
                new double[] {5, 15, 55, 15, 55, 45, 5, 45}));
        Collections.shuffle(outlines, random);
        checkSimilarity(random, outlines.subList(0, 2), two -> mean(two, method));
        checkRedrawing(random, outlines.subList(0, 2), two -> mean(two, method));
    }
}
