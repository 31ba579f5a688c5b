package org.meancontour.benchmark;

import static org.meancontour.support.HardShapes.disc;

import ij.ImagePlus;
import ij.ImageStack;
import ij.Prefs;
import ij.gui.Roi;
import ij.plugin.filter.GaussianBlur;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Geometry;
import org.meancontour.MeanContour;
import org.meancontour.support.Scenes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** An object 100 px wide with keys 8 slices apart, filled with the help of images of two sizes. */
@State(Scope.Benchmark)
public class Guided {
    @Param({"256", "2048"})
    public int side;

    private ImagePlus image;
    private ImageStack small;
    private List<Roi> keys;

    @Setup
    public void draw() {
        IntFunction<Geometry> shapes = z -> disc(128, 120 + 12 * Math.sin(Math.PI * (z - 1) / 8), 50);
        image = Scenes.stackOf(side, shapes);
        small = Scenes.stackOf(256, shapes).getStack();
        keys = Scenes.endKeys("a", shapes);
        Prefs.setThreads(1);
    }

    @Benchmark
    public List<Roi> fill() {
        return MeanContour.interpolate(keys, image, "use_image threads=1").rois();
    }

    @Benchmark
    public ImageStack blur() {
        for (int z = 1; z <= small.size(); z++) {
            new GaussianBlur().blurGaussian(small.getProcessor(z), 2);
        }
        return small;
    }
}
