package org.meancontour.files.format.raster;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.jobs.report.Figure;
import org.meancontour.jobs.report.Palette;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;

/** Paints a figure, with a panel for each plane and the legend below. It needs no display. */
final class FigurePainter {
    private static final int MOST_PANELS = 64;

    /** The outlines are drawn at this zoom, unless the picture's side would leave these bounds. */
    private static final double ZOOM = 1.5;

    private static final int SMALLEST_SIDE = 900;
    private static final int LARGEST_SIDE = 4000;

    /** The share of the outlines' extent by which an image is shown round them. */
    private static final double SURROUNDINGS = 0.06;

    private static final int MARGIN = 22;
    private static final int LEGEND_COLUMN = 220;
    private static final Color BACKGROUND = new Color(0x202124);

    private final Figure figure;
    private final List<List<Figure.Stroke>> panels = new ArrayList<>();
    private final Envelope box = new Envelope();
    private final int columns;
    private final double scale;
    private final boolean hasFonts = hasFonts();

    FigurePainter(Figure figure, Notes notes) {
        this.figure = figure;
        List<List<Figure.Stroke>> planes =
                new ArrayList<>(new TreeMap<>(Lists.group(figure.strokes(), stroke -> stroke.plane)).values());
        int shown = Math.min(MOST_PANELS, planes.size());
        for (int i = 0; i < shown; i++) {
            panels.add(planes.get((int) ((long) i * planes.size() / shown)));
        }
        if (shown < planes.size()) {
            notes.add(Skipped.SOME_PLANES.note().with(shown + " of " + planes.size()));
        }
        if (!hasFonts) {
            notes.add(Skipped.NO_FONTS.note());
        }

        for (Figure.Stroke stroke : figure.strokes()) {
            Rectangle2D bounds = stroke.path().getBounds2D();
            box.expandToInclude(new Envelope(bounds.getMinX(), bounds.getMaxX(), bounds.getMinY(), bounds.getMaxY()));
        }
        if (figure.background.isPresent()) {
            box.expandBy(SURROUNDINGS * box.maxExtent());
        }
        columns = (int) Math.ceil(Math.sqrt(Math.max(1, shown)));
        double extent = Math.max(1e-3, Math.max(box.getWidth(), box.getHeight()));
        scale = Math.max(SMALLEST_SIDE, Math.min(LARGEST_SIDE, ZOOM * extent * columns)) / columns / extent;
    }

    private static boolean hasFonts() {
        try {
            return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
                            .createGraphics()
                            .getFontMetrics()
                            .stringWidth("x")
                    > 0;
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return false;
        }
    }

    BufferedImage paint() {
        int panelWidth = (int) (box.getWidth() * scale) + 2 * MARGIN;
        int panelHeight = (int) (box.getHeight() * scale) + 2 * MARGIN;
        int width = Math.max(2 * LEGEND_COLUMN, columns * panelWidth);
        int bottom = (panels.size() + columns - 1) / columns * panelHeight;
        int perRow = width / LEGEND_COLUMN;
        BufferedImage image = new BufferedImage(
                width,
                bottom + MARGIN * (1 + (figure.legend().size() + perRow - 1) / perRow),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setBackground(BACKGROUND);
        g.clearRect(0, 0, image.getWidth(), image.getHeight());
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        for (int i = 0; i < panels.size(); i++) {
            drawPanel(g, panels.get(i), i % columns * panelWidth + MARGIN, i / columns * panelHeight + MARGIN);
        }
        int entry = 0;
        for (Map.Entry<String, Color> meaning : figure.legend().entrySet()) {
            int x = MARGIN + entry % perRow * LEGEND_COLUMN;
            int y = bottom + MARGIN * (1 + entry++ / perRow);
            g.setColor(meaning.getValue());
            g.fillRect(x, y - 6, 18, 4);
            drawText(g, meaning.getKey(), x + 24, y);
        }
        g.dispose();
        return image;
    }

    private void drawPanel(Graphics2D g, List<Figure.Stroke> strokes, int left, int top) {
        AffineTransform place =
                new AffineTransform(scale, 0, 0, scale, left - scale * box.getMinX(), top - scale * box.getMinY());
        figure.background.ifPresent(image -> Backdrop.draw(image, strokes.get(0).plane, box, place, g));
        for (Figure.Stroke stroke : strokes) {
            g.setColor(stroke.color);
            g.setStroke(new BasicStroke(stroke.width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(place.createTransformedShape(stroke.path()));
        }
        if (!strokes.get(0).plane.equals(Plane.NONE)) {
            drawText(g, strokes.get(0).plane.toString(), left, top - 7);
        }
    }

    private void drawText(Graphics2D g, String text, int x, int y) {
        if (hasFonts) {
            g.setColor(Palette.GUIDE);
            g.drawString(text, x, y);
        }
    }
}
