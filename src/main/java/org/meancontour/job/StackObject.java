package org.meancontour.job;

import java.util.List;
import org.meancontour.annotation.Mark;
import org.meancontour.annotation.ObjectClass;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.geometry.Region;
import org.meancontour.stack.FilledObject;
import org.meancontour.work.Lists;

/** One object through a stack, with its name and its new outlines. */
public final class StackObject {
    public final int number;
    public final String name;
    public final ObjectClass kind;
    public final Series series;
    public final FilledObject solid;
    public final List<ResultOutline> outlines;

    StackObject(
            int number,
            String name,
            ObjectClass kind,
            Series series,
            FilledObject solid,
            List<ResultOutline> outlines) {
        this.number = number;
        this.name = name;
        this.kind = kind;
        this.series = series;
        this.solid = solid;
        this.outlines = Lists.frozen(outlines);
    }

    /** All that it has at a position, drawn or filled. */
    public ResultOutline section(int position) {
        return new ResultOutline(
                name,
                series.at(position),
                solid.sections.getOrDefault(position, Region.EMPTY),
                Mark.DISPLAY);
    }
}
