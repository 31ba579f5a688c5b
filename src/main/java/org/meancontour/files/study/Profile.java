package org.meancontour.files.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.jobs.report.Row;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.work.Lists;

/** One filled object along its stack: its area on each slice, and how it looks from the side. */
final class Profile {
    /** The size of a chart, and the room for its labels. */
    private static final int WIDTH = 300;

    private static final int HEIGHT = 100;
    private static final int ROOM = 14;

    /** The most slices that are drawn apart from the keys. */
    private static final int MOST_SLICES = 300;

    private final Row object;
    private final List<Row> slices;

    /** By the rows of the slices: the extent of each part in y. */
    private final List<List<Envelope>> extents;

    private final Envelope bounds;
    private final List<Integer> positions;
    private final String step;

    /** Takes the object's rows in the tables of volumes and of slices, and the word for a step along the stack. */
    Profile(Row object, List<Row> slices, StackObject solid, String step) {
        this.object = object;
        this.slices = slices;
        this.step = step;
        positions = new ArrayList<>(solid.sections().keySet());
        extents = Lists.map(solid.sections().values(), section -> Lists.map(section.shells(), Outline::bounds));
        bounds = solid.bounds();
    }

    void write(Html page) {
        Row largest = Lists.best(slices, row -> row.number("area"));
        String doubt = object.text("doubtful_volume").isEmpty() ? "" : "; in doubt: " + object.size("doubtful_volume");
        page.raw("<figure class=profile><figcaption>").element("b", object.text("image") + ", " + object.name());
        page.element("span", object.size("volume") + doubt).raw("</figcaption>");
        open(page, "Area, up to " + largest.size("area"));
        for (int i : shown()) {
            double height = HEIGHT * slices.get(i).number("area") / largest.number("area");
            bar(page, i, HEIGHT - height, height);
        }
        close(page);
        open(page, "From the side (y runs down)");
        for (int i : shown()) {
            for (Envelope part : extents.get(i)) {
                double top = HEIGHT * (part.getMinY() - bounds.getMinY()) / bounds.getHeight();
                bar(page, i, top, HEIGHT * part.getHeight() / bounds.getHeight());
            }
        }
        close(page);
        page.raw("</figure>\n");
    }

    /** The indices of the slices to draw, the keys last. */
    private List<Integer> shown() {
        return Lists.sorted(
                Lists.filter(Lists.indices(slices.size()), i -> isKey(i) || i % every() == 0), i -> isKey(i) ? 1 : 0);
    }

    private int every() {
        return 1 + slices.size() / MOST_SLICES;
    }

    private boolean isKey(int slice) {
        return slices.get(slice).number("key") > 0;
    }

    private void bar(Html page, int slice, double top, double height) {
        double width = WIDTH / (positions.get(positions.size() - 1) - positions.get(0) + 1.0);
        double left = (positions.get(slice) - positions.get(0)) * width;
        double thick = isKey(slice) ? Math.max(1, width) : every() * width;
        String path = String.format(Locale.ROOT, "M%.1f %.1fh%.1fv%.1fh%.1fz", left, top, thick, height, -thick);
        page.raw("<path class=" + (isKey(slice) ? "drawn" : "filled") + " d='" + path + "'/>");
    }

    private static void open(Html page, String title) {
        page.raw("<svg role=img class=chart viewBox='0 " + -ROOM + " " + WIDTH + " " + (HEIGHT + 2 * ROOM) + "'>")
                .element("text y=-4", title);
    }

    private void close(Html page) {
        String baseline = " y=" + (HEIGHT + ROOM - 2);
        page.element("text" + baseline, step + " " + positions.get(0));
        page.element(
                "text text-anchor=end x=" + WIDTH + baseline,
                Collections.max(positions).toString());
        page.raw("</svg>");
    }
}
