package org.meancontour.io;

import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.gui.TextRoi;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Lists;

/** Coloured lines on the planes of an image, with a legend. It becomes an overlay or a picture. */
public final class Figure {
    final List<Stroke> strokes = new ArrayList<>();
    final Map<String, Color> legend = new LinkedHashMap<>();

    /** Lines of one colour and width on one plane. */
    static final class Stroke {
        final Plane plane;
        final List<List<Vec>> lines;
        final Color color;
        final float width;

        Stroke(Plane plane, List<List<Vec>> lines, Color color, float width) {
            this.plane = plane;
            this.lines = lines;
            this.color = color;
            this.width = width;
        }

        Path2D path() {
            Path2D path = new Path2D.Double();
            for (List<Vec> line : lines) {
                path.moveTo(line.get(0).x, line.get(0).y);
                line.subList(1, line.size()).forEach(point -> path.lineTo(point.x, point.y));
            }
            return path;
        }
    }

    public void explain(String meaning, Color color) {
        legend.putIfAbsent(meaning, color);
    }

    public void addLines(Plane plane, List<List<Vec>> lines, Color color, float width) {
        if (!lines.isEmpty()) {
            strokes.add(new Stroke(plane, lines, color, width));
        }
    }

    public void addRegion(Plane plane, Region region, Color color, float width) {
        addLines(
                plane,
                Lists.map(
                        region.rings(),
                        ring -> Lists.map(Lists.indices(ring.size() + 1), ring::vertex)),
                color,
                width);
    }

    /**
     * The figure as ROIs for an overlay, with the legend in the top left corner. It needs fonts.
     */
    public List<Roi> toOverlay(ImageInfo canvas) {
        List<Roi> rois = new ArrayList<>();
        for (Stroke stroke : strokes) {
            Roi roi = new ShapeRoi(stroke.path());
            roi.setStrokeColor(stroke.color);
            roi.setUnscalableStrokeWidth(stroke.width);
            NewRoi.place(roi, stroke.plane);
            rois.add(roi);
        }
        int size = Math.max(9, Math.max(canvas.width, canvas.height) / 45);
        int row = 0;
        for (Map.Entry<String, Color> entry : legend.entrySet()) {
            Roi text =
                    new TextRoi(
                            4,
                            2 + row++ * (size + size / 4),
                            entry.getKey(),
                            new Font(Font.SANS_SERIF, Font.PLAIN, size));
            text.setStrokeColor(entry.getValue());
            text.setAntiAlias(true);
            rois.add(text);
        }
        rois.forEach(Mark.DISPLAY::put);
        return rois;
    }
}
