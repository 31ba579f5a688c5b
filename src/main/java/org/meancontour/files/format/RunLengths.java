package org.meancontour.files.format;

import java.util.ArrayList;
import java.util.List;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Refusal;

/** A mask as the lengths of its runs, background first. A run goes on from the end of one row to the next. */
public final class RunLengths {
    private static final int MOST_RUNS = 2 * Limits.VERTICES;

    private RunLengths() {}

    public static Region region(List<Long> counts, int width, int height) {
        long pixels = (long) width * height;
        Limits.check(pixels, Limits.PLANE_PIXELS, "pixels in a mask");
        List<Run> runs = new ArrayList<>();
        long at = 0;
        for (int i = 0; i < counts.size(); i++) {
            long end = at + counts.get(i);
            if (end < at || end > pixels || width < 1) {
                throw new Refusal("its runs do not fit its size");
            }
            while (i % 2 == 1 && at < end) {
                int y = (int) (at / width);
                int start = (int) (at % width);
                int stop = (int) Math.min(width, start + end - at);
                // Runs with a gap of no length between them are one.
                boolean goesOn = endsAt(runs, y, start);
                runs.add(new Run(1, y, goesOn ? runs.remove(runs.size() - 1).start : start, stop));
                Limits.check(runs.size(), MOST_RUNS, "or more runs");
                at += stop - start;
            }
            at = end;
        }
        return Run.ofRows(runs);
    }

    private static boolean endsAt(List<Run> runs, int y, int x) {
        return !runs.isEmpty() && runs.get(runs.size() - 1).y == y && runs.get(runs.size() - 1).end == x;
    }

    /** COCO's text: five bits to a character, signed; from the fourth on, each is the difference from two before. */
    public static List<Long> unpack(String text) {
        List<Long> counts = new ArrayList<>();
        long value = 0;
        int shift = 0;
        for (int i = 0; i < text.length(); i++) {
            long bits = (long) text.charAt(i) - '0';
            value |= (bits & 31) << shift;
            shift += 5;
            if ((bits & 32) == 0) {
                value |= (bits & 16) == 0 ? 0 : -1L << shift;
                counts.add(value + (counts.size() > 2 ? counts.get(counts.size() - 2) : 0));
                value = 0;
                shift = 0;
            }
        }
        return counts;
    }
}
