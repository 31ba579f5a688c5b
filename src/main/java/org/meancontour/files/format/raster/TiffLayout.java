package org.meancontour.files.format.raster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meancontour.files.format.Remedied;
import org.meancontour.files.format.StatedAxes;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Which channel, slice and frame each plane of a TIFF is, and on which page it lies. */
final class TiffLayout {
    private static final int SUBFILE = 254;

    final ImageGrid grid;
    final List<Note> remarks = new ArrayList<>();
    final TiffDescription described;

    /** Without thumbnails. */
    final List<TiffFile.Tags> pages;

    /** Whether its planes are a plain stack in their stored order, to which letters are then given. */
    private final boolean plain;

    /** For planes that OME-XML places, by their index: the page, and the name of the file unless it is this one. */
    private final Map<Integer, Integer> displaced = new HashMap<>();

    private final Map<Integer, String> elsewhere = new HashMap<>();

    /** Takes whether the user states its axes. */
    TiffLayout(TiffFile tiff, boolean stated) throws IOException {
        pages = withoutThumbnails(tiff.pages);
        TiffFile.Tags first = pages.get(0);
        String text = first.description().isEmpty() ? tiff.pages.get(0).description() : first.description();
        described = new TiffDescription(text, first, pages.size());
        plain = stated || !described.otherOrder.isEmpty();
        int width = (int) first.number(TiffPage.WIDTH, 0);
        int height = (int) first.number(TiffPage.HEIGHT, 0);
        if (!plain && described.isAmbiguous()) {
            String shape = StatedAxes.describe(Lists.join(described.sizes, Arrays.asList(height, width)));
            String example = described.sizes.size() > 2 ? "TZCYX" : "TZYX";
            throw new Remedied(
                    "it has the shape " + shape + ", and does not say which axes are slices, channels and frames",
                    "State them with the option axes, the slowest first, as in " + example + ".");
        }
        Plane last = new Plane(described.size('C'), described.size('Z'), described.size('T'));
        if (described.ome.isPresent() && !described.isAmbiguous()) {
            described.ome.get().blocks.forEach(this::place);
        }
        checkPlanes((double) last.c * last.z * last.t);
        grid = new ImageGrid(
                width,
                height,
                plain ? new Plane(1, last.c * last.z * last.t, 1) : last,
                described.spacing,
                described.placement);
        if (grid.spacing.calibrated() && grid.last.z > 1 && !described.statesZStep) {
            remarks.add(Doubt.NO_Z_STEP.note().with("1 " + grid.spacing.unit));
        }
        if (described.perPage > 1) {
            remarks.add(Fact.PLANAR_SAMPLES.note().with(described.perPage));
        }
    }

    /** A thumbnail is flagged as one, or is the only smaller page, at either end. */
    private List<TiffFile.Tags> withoutThumbnails(List<TiffFile.Tags> all) throws IOException {
        long widest = 0;
        for (TiffFile.Tags page : all) {
            widest = Math.max(widest, page.number(TiffPage.WIDTH, 0));
        }
        List<TiffFile.Tags> full = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            long width = all.get(i).number(TiffPage.WIDTH, 0);
            boolean atEnd = i == 0 || i == all.size() - 1;
            if (width == widest || ((all.get(i).number(SUBFILE, 0) & 1) == 0 && !(atEnd && 2 * width <= widest))) {
                full.add(all.get(i));
            }
        }
        if (full.size() < all.size()) {
            remarks.add(Skipped.THUMBNAIL.note());
        }
        return full;
    }

    private void place(OmeXml.Block block) {
        int start = described.index(block.first());
        for (int i = 0; i < block.count(pages.size()) * described.perPage; i++) {
            if (described.perPage == 1) {
                displaced.put(start + i, block.page() + i);
            }
            if (!block.file.isEmpty()) {
                elsewhere.put(start + i, block.file);
            }
        }
        Limits.check(Math.max(displaced.size(), elsewhere.size()), Limits.SLICES, "or more planes");
    }

    private void checkPlanes(double stated) {
        if (!elsewhere.isEmpty() && described.perPage > 1) {
            throw new Refusal("its planes are samples of pages in other files, such as '"
                    + new TreeMap<>(elsewhere).firstEntry().getValue() + "'");
        }
        int held = elsewhere.isEmpty() ? pages.size() * described.perPage : displaced.size();
        boolean follow = pages.size() == 1 && described.mayOmitPages;
        if (described.sizes.stream().anyMatch(size -> size < 1) || (stated != held && !follow)) {
            throw new Refusal("its description states " + (long) stated + " planes, but it holds " + held);
        }
        Limits.check((long) stated, Limits.SLICES, "planes");
    }

    private int index(int plane) {
        return plain ? plane : described.index(grid.coordinates(plane + 1));
    }

    /** Where in its file a plane is stored. Planes count from 0, channels first. */
    int stored(int plane) {
        return displaced.getOrDefault(index(plane), index(plane));
    }

    /** The name of the file that holds a plane, or "" for this one. */
    String file(int plane) {
        return elsewhere.getOrDefault(index(plane), "");
    }
}
