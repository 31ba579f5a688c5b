package org.meancontour.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.annotation.Annotation;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.ImageGrid;
import org.meancontour.annotation.Mark;
import org.meancontour.annotation.ObjectClass;
import org.meancontour.annotation.Original;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.identity.KeyNames;
import org.meancontour.job.AveragingResult;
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

    /** Whether the outlines are a consensus, which a later batch must not take for an expert's. */
    public final boolean consensus;

    private final Result result;

    public Drawing(String image, Result result) {
        this.image = image;
        grid = result.input.grid;
        kept = Lists.frozen(EarlierResults.kept(result));
        outlines = result.outlines;
        consensus = result instanceof AveragingResult;
        this.result = result;
    }

    /** The originals of one kind among the inputs. */
    public <T extends Original> List<T> originals(Class<T> kind) {
        return AnnotationSet.originals(result.input.sets, kind);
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
            ObjectClass kind = filled != null && key.className.isEmpty() && filled.kind.isKnown()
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
