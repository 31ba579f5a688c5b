package org.meancontour.files.study;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.files.format.raster.Backdrop;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

/** The outlines of one object, on the part of the image round them. */
final class Picture {
    /** The picture's side in its own units, and the most that its background has in pixels. */
    private static final int SIDE = 400;

    private static final int PIXELS = 200;

    /** Its side over that of the outlines. */
    private static final double MARGIN = 1.3;

    /** Okabe and Ito's colours, with a darker yellow for white paper, which people with any common colour blindness can tell apart. Further experts get dashes too. */
    private static final List<String> COLOURS =
            Arrays.asList("#E69F00", "#56B4E9", "#009E73", "#CC79A7", "#D55E00", "#0072B2", "#999933");

    private static final List<String> DASHES = Arrays.asList("none", "14 6", "22 6 4 6");

    private final String title;
    private final String caption;

    private final Optional<BufferedImage> background;
    private final String consensus;
    private final List<String> experts;
    private final List<String> paths;

    Picture(String title, String caption, List<Drawing> outlines, Region mean, Optional<ImageSource> image) {
        this.title = title;
        this.caption = caption;
        Envelope outer = Region.bounds(Lists.map(outlines, outline -> outline.region));
        double side = Math.ceil(MARGIN * Math.max(outer.getWidth(), outer.getHeight())) + 2;
        double left = Math.rint(outer.centre().x - side / 2);
        double top = Math.rint(outer.centre().y - side / 2);
        Envelope box = new Envelope(left, left + side, top, top + side);
        background = image.map(pixels -> crop(pixels, outlines.get(0).plane, box));
        consensus = path(mean, box);
        experts = Lists.map(outlines, outline -> outline.expert);
        paths = Lists.map(outlines, outline -> path(outline.region, box));
    }

    private static BufferedImage crop(ImageSource image, Plane plane, Envelope box) {
        int side = (int) Math.min(PIXELS, box.getWidth());
        BufferedImage crop = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        AffineTransform place = AffineTransform.getScaleInstance(side / box.getWidth(), side / box.getWidth());
        place.translate(-box.getMinX(), -box.getMinY());
        Graphics2D canvas = crop.createGraphics();
        Backdrop.draw(image, plane, box, place, canvas);
        canvas.dispose();
        return crop;
    }

    /** In base 64. A small crop is enlarged first, or the compression would blur its pixels. */
    private static String jpeg(BufferedImage crop) {
        int side = crop.getWidth() * (PIXELS / crop.getWidth());
        BufferedImage picture = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = picture.createGraphics();
        canvas.drawImage(crop, 0, 0, side, side, null);
        canvas.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, "jpeg", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** In whole units, and without the vertices that would not show. */
    private static String path(Region region, Envelope box) {
        StringBuilder path = new StringBuilder();
        double scale = SIDE / box.getWidth();
        for (Outline ring : region.rings()) {
            Vec last = new Vec(Double.MAX_VALUE, 0);
            for (int i = 0; i < ring.size(); i++) {
                Vec point = new Vec((ring.x(i) - box.getMinX()) * scale, (ring.y(i) - box.getMinY()) * scale);
                if (i == 0 || point.distance(last) > 2) {
                    path.append(i == 0 ? 'M' : ' ')
                            .append(Math.round(point.x))
                            .append(' ')
                            .append(Math.round(point.y));
                    last = point;
                }
            }
            path.append('Z');
        }
        return path.toString();
    }

    /** The attributes of an expert's line, by their place among all experts. */
    private static String stroke(int index) {
        return "stroke='" + COLOURS.get(index % COLOURS.size()) + "' stroke-dasharray='"
                + DASHES.get(index / COLOURS.size() % DASHES.size()) + "'";
    }

    /** Takes the study's experts, and the one whose outline is to stand out, or "" for all. */
    void write(Html page, List<String> all, String chosen) {
        page.raw("<figure><svg role=img viewBox='0 0 " + SIDE + " " + SIDE + "' class="
                        + (background.isPresent() ? "photo" : "bare") + ">")
                .element("title", title);
        if (background.isPresent()) {
            page.raw("<image width=" + SIDE + " height=" + SIDE + " href='data:image/jpeg;base64,"
                    + jpeg(background.get()) + "'/>");
        }
        for (int i :
                Lists.sorted(Lists.indices(paths.size()), k -> experts.get(k).equals(chosen) ? 1 : 0)) {
            String look = chosen.isEmpty() || experts.get(i).equals(chosen)
                    ? stroke(all.isEmpty() ? i : all.indexOf(experts.get(i)))
                    : "class=other";
            page.raw("<path " + look + " d='" + paths.get(i) + "'>")
                    .element("title", experts.get(i))
                    .raw("</path>");
        }
        page.raw("<path class=mean d='" + consensus + "'/></svg><figcaption>")
                .element("b", title)
                .element("span", caption)
                .raw("</figcaption></figure>\n");
    }

    /** Takes the study's experts, and those to name. */
    static void legend(Html page, List<String> all, Collection<String> shown) {
        page.raw("<p class=legend>");
        shown.forEach(expert -> key(page, stroke(all.indexOf(expert)), expert));
        if (shown.size() == 1) {
            key(page, "class=other", "the others");
        }
        key(page, "class=mean", "consensus");
        page.raw("</p>\n");
    }

    private static void key(Html page, String look, String meaning) {
        page.raw("<span><svg class=bare viewBox='0 0 50 10'><path " + look + " d='M0 5H50'/></svg>"
                + Html.escaped(meaning) + "</span> ");
    }

    List<String> experts() {
        return experts;
    }
}
