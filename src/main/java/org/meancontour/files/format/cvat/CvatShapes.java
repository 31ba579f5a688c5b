package org.meancontour.files.format.cvat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.meancontour.files.format.Rings;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Refusal;

/** The region of one of CVAT's shapes, given by its attributes. */
final class CvatShapes {
    private final Map<String, String> attributes;

    private CvatShapes(Map<String, String> attributes) {
        this.attributes = attributes;
    }

    static boolean isShape(String element) {
        return element.matches("polygon|box|ellipse|mask|polyline|points|skeleton|cuboid");
    }

    /** Adds the shape to what is known of its annotation. */
    static Annotation annotation(String element, Map<String, String> attributes, Annotation.Builder known) {
        CvatShapes shape = new CvatShapes(attributes);
        switch (element) {
            case "polygon":
                return known.area(Collections.singletonList(shape.polygon()));
            case "box":
                return known.area(shape.box());
            case "ellipse":
                return known.area(Rings.ellipse(
                        shape.point("cx", "cy"),
                        shape.turned(shape.number("rx"), 0),
                        shape.turned(0, shape.number("ry"))));
            case "mask":
                return known.area(shape.mask());
            default:
                return known.line();
        }
    }

    private double number(String name) {
        double number = Double.parseDouble(attributes.getOrDefault(name, ""));
        Limits.checkCoordinate(number);
        return number;
    }

    private Vec point(String x, String y) {
        return new Vec(number(x), number(y));
    }

    private Vec turned(double x, double y) {
        return new Vec(x, y)
                .turned(Vec.unit(attributes.containsKey("rotation") ? Math.toRadians(number("rotation")) : 0));
    }

    private double[] polygon() {
        double[] xy = Arrays.stream(attributes.getOrDefault("points", "").split("[,;]", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (xy.length % 2 == 1) {
            throw new Refusal("its polygon has an x without a y");
        }
        return xy;
    }

    private List<double[]> box() {
        Vec half = point("xbr", "ybr").minus(point("xtl", "ytl")).times(0.5);
        return Rings.rectangle(point("xtl", "ytl").plus(half), turned(half.x, 0), turned(0, half.y));
    }

    /** Runs go along the rows of a box, and the first is background. */
    private Region mask() {
        long width = (long) number("width");
        long pixels = width * (long) number("height");
        Limits.check(pixels, Limits.PLANE_PIXELS, "pixels in a mask");
        BitSet set = new BitSet();
        long at = 0;
        String[] counts = attributes.getOrDefault("rle", "").split(",", -1);
        for (int i = 0; i < counts.length; i++) {
            long end = at + Integer.parseInt(counts[i].trim());
            if (end < at || end > pixels || width < 1) {
                throw new Refusal("its runs do not fit its size");
            }
            set.set((int) at, (int) end, i % 2 == 1);
            at = end;
        }
        List<Run> runs = new ArrayList<>();
        for (int start = set.nextSetBit(0); start >= 0; ) {
            int y = (int) (start / width);
            int end = (int) Math.min(set.nextClearBit(start), (y + 1) * width);
            runs.add(new Run(1, y, (int) (start - y * width), (int) (end - y * width)));
            start = set.nextSetBit(end);
        }
        return Run.ofRows(runs).moved(point("left", "top"));
    }
}
