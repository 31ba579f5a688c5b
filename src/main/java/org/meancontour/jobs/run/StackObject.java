package org.meancontour.jobs.run;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.link.KeyedObject;
import org.meancontour.engine.link.Suspicion;
import org.meancontour.engine.stack.FilledObject;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/** One object through a stack, with its name and its new outlines. */
public final class StackObject {
    public final int number;
    public final String name;
    public final ObjectClass kind;
    public final Series series;
    public final FilledObject solid;
    public final List<ResultOutline> outlines;

    /** The number of its colour. */
    public final int tint;

    /** The outlines that its keys were made from. */
    public final List<Drawing> sources;

    /** What looks wrong in its keys. */
    final List<Suspicion> doubts;

    StackObject(
            int number,
            String name,
            ObjectClass kind,
            Series series,
            FilledObject solid,
            List<ResultOutline> outlines) {
        this(number, name, kind, series, solid, outlines, number, Collections.emptyList(), Collections.emptyList());
    }

    StackObject(
            int number,
            String name,
            ObjectClass kind,
            Series series,
            FilledObject solid,
            List<ResultOutline> outlines,
            int tint,
            List<Drawing> sources,
            List<Suspicion> doubts) {
        this.doubts = Lists.frozen(doubts);
        this.tint = tint;
        this.sources = Lists.frozen(sources);
        this.number = number;
        this.name = name;
        this.kind = kind;
        this.series = series;
        this.solid = solid;
        this.outlines = Lists.frozen(outlines);
    }

    /** What tells its keys from any others, for a mark that belongs to it. */
    public String keyIds() {
        return String.join(" ", KeyIds.of(solid.keyed, series));
    }

    /** The object without the predictions that were confirmed unchanged, as those prove nothing. */
    public FilledObject asDrawn() {
        Set<Region> confirmed = Lists.distinct(
                Lists.filter(sources, key -> key.annotation.provenance.isUntouched(Mark.PREDICTED)),
                drawing -> drawing.region);
        return confirmed.isEmpty()
                ? solid
                : solid.withKeys(Lists.filter(solid.keyed.keys, key -> !confirmed.contains(key.region)));
    }

    /** All that it has at a position, drawn or filled. */
    public ResultOutline section(int position) {
        return new ResultOutline(
                        name, series.at(position), solid.sections.getOrDefault(position, Region.EMPTY), Mark.DISPLAY)
                .of(kind, tint);
    }

    /** All that the notes have to say of it, for its row in a table. */
    public String remarks() {
        return String.join(
                "; ", Lists.join(Lists.map(doubts, InterpolationNotes::phrase), InterpolationNotes.remarks(solid)));
    }

    /** Whether it goes on beyond a key, as objects of a painted stack do. */
    public boolean hasFilledEnds() {
        return solid.filled.stream().anyMatch(slice -> slice.gap.isEnd());
    }

    /** All that it has, drawn or filled, by position. */
    public NavigableMap<Integer, Region> sections() {
        return solid.sections;
    }

    public Envelope bounds() {
        return solid.bounds();
    }

    /** The same object on a frame where it has no keys. Takes what its outlines store of the keys that they lie between. */
    StackObject onFrame(int frame, NavigableMap<Integer, Region> sections, String keys) {
        Series stack = new Series(new Plane(series.plane.c, 0, frame), false);
        int group = solid.keyed.keys.get(0).annotation.group;
        List<ResultOutline> made = Lists.map(sections.entrySet(), section -> new ResultOutline(
                        OutlineNames.filled(name, section.getKey(), Mark.SLICE),
                        stack.at(section.getKey()),
                        section.getValue(),
                        Mark.SLICE,
                        group,
                        keys)
                .of(kind, tint));
        KeyedObject none = new KeyedObject(solid.keyed.label, Collections.emptyList(), Collections.emptyList());
        return new StackObject(
                number,
                name,
                kind,
                stack,
                FilledObject.through(none, Collections.emptyNavigableMap(), sections, Collections.emptyList()),
                made,
                tint,
                Collections.emptyList(),
                Collections.emptyList());
    }

    /** The same object with the keys of others on its frame. A key takes the place of a section that it lies on. */
    StackObject withPaintOf(List<StackObject> others) {
        KeyedObject keyed = new KeyedObject(
                solid.keyed.label, Lists.flatMap(others, other -> other.solid.keyed.keys), Collections.emptyList());
        NavigableMap<Integer, Region> paint = keyed.sections();
        List<ResultOutline> kept = Lists.filter(
                outlines,
                outline -> Overlap.estimate(outline.region, paint.getOrDefault(outline.plane.z, Region.EMPTY))
                                .dice()
                        < 0.5);
        Map<Integer, Region> sections = new TreeMap<>();
        kept.forEach(outline -> sections.put(outline.plane.z, outline.region));
        return new StackObject(
                number,
                name,
                kind,
                series,
                FilledObject.through(keyed, paint, sections, Collections.emptyList()),
                kept,
                tint,
                Lists.flatMap(others, other -> other.sources),
                doubts);
    }

    /** The one value that its keys have in their label image; or else 0. */
    public long labelValue() {
        return new KeyedObject(solid.keyed.label, sources, Collections.emptyList()).value();
    }
}
