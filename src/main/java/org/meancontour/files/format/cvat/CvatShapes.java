package org.meancontour.files.format.cvat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.meancontour.files.format.Rings;
import org.meancontour.files.format.RunLengths;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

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
                return known.area(Rings.polygon(Lists.numbers(shape.list("points"), Double::parseDouble)));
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

    private List<String> list(String name) {
        return Arrays.asList(attributes.getOrDefault(name, "").split("[,;]", -1));
    }

    private List<double[]> box() {
        Vec half = point("xbr", "ybr").minus(point("xtl", "ytl")).times(0.5);
        return Rings.rectangle(point("xtl", "ytl").plus(half), turned(half.x, 0), turned(0, half.y));
    }

    private Region mask() {
        List<Long> counts = Lists.map(list("rle"), count -> Long.valueOf(count.trim()));
        return RunLengths.region(counts, (int) number("width"), (int) number("height"))
                .moved(point("left", "top"));
    }
}
