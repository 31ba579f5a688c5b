package org.meancontour.benchmark;

import ij.gui.Roi;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meancontour.MeanContour;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The same work at one and at ten times the size. */
@State(Scope.Benchmark)
public class Scaling {
    @Param({"objects", "experts", "slices", "vertices", "keyVertices"})
    public String more;

    @Param({"1", "10"})
    public int times;

    private Supplier<MeanContour.Result> work;

    @Setup
    public void draw() {
        if (more.equals("objects") || more.equals("experts")) {
            Map<String, List<Roi>> scene =
                    more.equals("objects") ? Outlines.scene(100 * times, 3) : Outlines.scene(20, 3 * times);
            work = () -> MeanContour.average(scene, "threads=1");
        } else if (more.equals("vertices")) {
            List<Roi> five = IntStream.range(0, 5)
                    .mapToObj(seed -> Outlines.drawn(2048, 5000 * times, seed, 0, 0))
                    .toList();
            work = () -> MeanContour.average(five, "threads=1");
        } else {
            boolean slices = more.equals("slices");
            List<Roi> keys = IntStream.rangeClosed(0, slices ? 10 * times : 1)
                    .mapToObj(i -> Outlines.on(
                            1 + 8 * i,
                            slices ? Outlines.drawn(128, i, 0, 0) : Outlines.drawn(2048, 5000 * times, i, 0, 0)))
                    .toList();
            work = () -> MeanContour.interpolate(keys, "threads=1");
        }
    }

    @Benchmark
    public List<Roi> run() {
        return work.get().rois();
    }
}
