package org.meancontour.benchmark;

import ij.gui.Roi;
import java.util.List;
import java.util.stream.IntStream;
import org.meancontour.MeanContour;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One object, beside the peers: keys 8 slices apart, and the mean of 5 outlines. */
@State(Scope.Benchmark)
public class Versus {
    @Param({"32", "128", "512", "2048"})
    public int size;

    @Param({"drawn", "traced", "bent"})
    public String kind;

    private List<Roi> keys;
    private List<Roi> five;

    @Setup
    public void draw() {
        keys = List.of(Outlines.on(1, Outlines.of(size, kind, 1)), Outlines.on(9, Outlines.of(size, kind, 2)));
        five = IntStream.range(0, 5)
                .mapToObj(seed -> Outlines.of(size, kind, seed))
                .toList();
    }

    @Benchmark
    public List<Roi> interpolate() {
        return MeanContour.interpolate(keys, "threads=1").rois();
    }

    @Benchmark
    public List<Roi> imageJ() {
        return Peers.interpolate(keys);
    }

    @Benchmark
    public List<Roi> average() {
        return MeanContour.average(five, "threads=1").rois();
    }

    @Benchmark
    public Roi vote() {
        return Peers.vote(five);
    }

    @Benchmark
    public Roi distanceMaps() {
        return Peers.meanOfDistanceMaps(five);
    }
}
