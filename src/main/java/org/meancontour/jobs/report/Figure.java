package org.meancontour.jobs.report;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meancontour.jobs.run.Result;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

/** Coloured lines on the planes of an image, with a legend. It becomes an overlay or a picture. */
public final class Figure {
    private final List<Stroke> strokes = new ArrayList<>();
    private final Map<String, Color> legend = new LinkedHashMap<>();

    /** Lines of one colour and width on one plane. */
    public static final class Stroke {
        public final Plane plane;
        public final Color color;
        public final float width;
        private final List<List<Vec>> lines;

        private Stroke(Plane plane, List<List<Vec>> lines, Color color, float width) {
            this.plane = plane;
            this.lines = lines;
            this.color = color;
            this.width = width;
        }

        public Path2D path() {
            Path2D path = new Path2D.Double();
            for (List<Vec> line : lines) {
                path.moveTo(line.get(0).x, line.get(0).y);
                line.subList(1, line.size()).forEach(point -> path.lineTo(point.x, point.y));
            }
            return path;
        }
    }

    /** What the lines are drawn over, in a picture. */
    public final Optional<ImageSource> background;

    Figure(Result result) {
        background = result.input.sets.get(0).image;
    }

    public List<Stroke> strokes() {
        return Collections.unmodifiableList(strokes);
    }

    public Map<String, Color> legend() {
        return Collections.unmodifiableMap(legend);
    }

    void explain(String meaning, Color color) {
        legend.putIfAbsent(meaning, color);
    }

    void addLines(Plane plane, List<List<Vec>> lines, Color color, float width) {
        if (!lines.isEmpty()) {
            strokes.add(new Stroke(plane, lines, color, width));
        }
    }

    void addRegion(Plane plane, Region region, Color color, float width) {
        List<List<Vec>> closed =
                Lists.map(region.rings(), ring -> Lists.map(Lists.indices(ring.size() + 1), ring::vertex));
        addLines(plane, closed, color, width);
    }
}
