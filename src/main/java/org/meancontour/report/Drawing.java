package org.meancontour.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.annotation.Annotation;
import org.meancontour.annotation.ImageGrid;
import org.meancontour.annotation.Mark;
import org.meancontour.annotation.ObjectClass;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.identity.KeyNames;
import org.meancontour.job.EarlierResults;
import org.meancontour.job.Result;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;

/**
 * The outlines of one image that go into a file: the user's own that are kept, and the new ones.
 */
public final class Drawing {
    /** The name of the image's file, as far as it is known. */
    public final String image;

    public final ImageGrid grid;
    public final List<Annotation> kept;
    public final List<ResultOutline> outlines;

    public Drawing(String image, Result result) {
        this.image = image;
        grid = result.input.grid;
        kept = Lists.frozen(EarlierResults.kept(result));
        outlines = result.outlines;
    }

    public boolean isConsensus() {
        return outlines.stream().anyMatch(outline -> outline.mark == Mark.CONSENSUS);
    }

    /** All of them, for a format that holds areas alone. */
    public List<ResultOutline> areas(Notes notes) {
        Map<String, ResultOutline> byName = new HashMap<>();
        outlines.forEach(outline -> byName.putIfAbsent(KeyNames.givenName(outline.name), outline));
        byName.remove("");
        List<ResultOutline> all = new ArrayList<>();
        for (Annotation key : kept) {
            if (key.region.isEmpty()) {
                notes.add("Not written, as they enclose no area", "'" + key.name + "'");
                continue;
            }
            ResultOutline filled = byName.get(KeyNames.givenName(key.name));
            ObjectClass kind = filled != null && key.className.isEmpty()
                    ? filled.kind
                    : new ObjectClass(key.className, key.classValue, key.color);
            all.add(new ResultOutline(key.name, key.position.on(grid), key.region, Mark.NONE)
                    .of(kind, filled == null ? 0 : filled.tint));
        }
        if (!all.isEmpty()) {
            notes.add("Your own outlines are written as polygons, with name, class and plane, and"
                    + " without other properties or measurements.");
        }
        all.addAll(outlines);
        return all;
    }
}
