package org.meancontour.files.format.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** COCO's masks: the lengths of runs down the columns, background first. */
final class RunLengths {
    private static final int MOST_RUNS = 2 * Limits.VERTICES;

    private RunLengths() {}

    static Region region(JsonObject mask) {
        List<JsonElement> size = JsonFile.list(mask, "size");
        int height = size.get(0).getAsInt();
        long pixels = (long) height * size.get(1).getAsInt();
        Limits.check(pixels, Limits.PLANE_PIXELS, "pixels in a mask");
        String packed = JsonFile.text(mask, "counts");
        List<Long> counts =
                packed.isEmpty() ? Lists.map(JsonFile.list(mask, "counts"), JsonElement::getAsLong) : unpack(packed);
        List<Run> runs = new ArrayList<>();
        long at = 0;
        for (int i = 0; i < counts.size(); i++) {
            long end = at + counts.get(i);
            if (end < at || end > pixels || height < 1) {
                throw new Refusal("its runs do not fit its size");
            }
            // Runs with a gap of no length between them are one.
            while (i % 2 == 1
                    && i + 2 < counts.size()
                    && counts.get(i + 1) == 0
                    && counts.get(i + 2) >= 0
                    && counts.get(i + 2) <= pixels - end) {
                i += 2;
                end += counts.get(i);
            }
            while (i % 2 == 1 && at < end) {
                long stop = Math.min(end, (at / height + 1) * height);
                runs.add(new Run(1, (int) (at / height), (int) (at % height), (int) (stop - at / height * height)));
                Limits.check(runs.size(), MOST_RUNS, "or more runs");
                at = stop;
            }
            at = end;
        }
        return Run.ofColumns(runs);
    }

    /**
     * Five bits to a character, signed; from the fourth on, each is the difference from two before.
     */
    private static List<Long> unpack(String text) {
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
