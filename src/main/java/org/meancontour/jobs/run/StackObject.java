package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.link.Track;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** One object through a stack, with its number, its colour and its new outlines. */
public final class StackObject {
    public final int number;
    public final String name;
    public final ObjectClass kind;
    public final Series series;
    public final Solid solid;
    public final List<ResultOutline> outlines;
    /** The number of its colour. */
    public final int tint;
    /** Whether its name is the user's, and not made up. */
    public final boolean named;

    StackObject(int number, boolean named, Solid solid, List<ResultOutline> outlines, int tint) {
        this.number = number;
        this.named = named;
        this.solid = solid;
        this.outlines = Lists.frozen(outlines);
        this.tint = tint;
        name = solid.track.name;
        kind = solid.track.kind;
        series = solid.track.series;
    }

    /** The objects that some finished outlines make, by the numbers in their standing. */
    static List<StackObject> of(List<ResultOutline> outlines, boolean named) {
        List<StackObject> objects = new ArrayList<>();
        for (List<ResultOutline> own : Lists.group(
                        outlines, each -> Arrays.asList(each.standing.object, new Series(each.plane, false)))
                .values()) {
            ResultOutline first = own.get(0);
            Map<Integer, Region> sections = new TreeMap<>();
            own.forEach(each -> sections.merge(each.plane.z, each.region, Overlays::union));
            Solid whole = Solid.of(sections);
            Track track = whole.track.in(new Series(first.plane, false)).as(first.name, first.kind);
            objects.add(
                    new StackObject(first.standing.object, named, new Solid(track, whole), own, first.standing.object));
        }
        return objects;
    }

    public List<Drawing> keys() {
        return solid.track.keys;
    }

    /** The one value that its keys have in their label image; or else 0. */
    public long labelValue() {
        return named ? solid.track.value() : 0;
    }

    /** What tells its keys from any others, for a mark that belongs to it. */
    public String keyIds() {
        return String.join(" ", KeyIds.of(solid.track));
    }

    /** The object without the predictions that were confirmed unchanged, as those prove nothing. */
    public Solid asDrawn() {
        List<Drawing> drawn = Lists.filter(keys(), key -> !key.annotation.provenance.isUntouched(Mark.PREDICTED));
        return drawn.size() == keys().size() ? solid : solid.withKeys(drawn);
    }

    /** All that it has at a position, drawn or filled. */
    public ResultOutline section(int position) {
        return new ResultOutline(
                        name, series.at(position), solid.sections.getOrDefault(position, Region.EMPTY), Mark.DISPLAY)
                .of(kind, tint);
    }

    /** All that the notes have to say of it, for its row in a table. */
    public String remarks() {
        return String.join("; ", InterpolationNotes.remarks(solid));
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
    StackObject onFrame(int frame, NavigableMap<Integer, Region> sections, String between) {
        Series stack = new Series(new Plane(series.plane.c, 0, frame), false);
        int group = keys().get(0).annotation.group;
        List<ResultOutline> made = Lists.map(sections.entrySet(), section -> new ResultOutline(
                        OutlineNames.filled(name, section.getKey(), Mark.SLICE),
                        stack.at(section.getKey()),
                        section.getValue(),
                        Mark.SLICE,
                        group,
                        between)
                .of(kind, tint));
        Track none = solid.track
                .withOnly(Collections.emptyList())
                .suspecting(Collections.emptyList())
                .in(stack);
        return new StackObject(
                number,
                named,
                Solid.through(none, Collections.emptyNavigableMap(), sections, Collections.emptyList()),
                made,
                tint);
    }

    /** The same object with the keys of others on its frame. A key takes the place of a section that it lies on. */
    StackObject withPaintOf(List<StackObject> others) {
        Track track = solid.track.withOnly(Lists.flatMap(others, StackObject::keys));
        NavigableMap<Integer, Region> paint = Track.sections(track.keys);
        List<ResultOutline> kept = Lists.filter(
                outlines,
                outline -> Overlap.estimate(outline.region, paint.getOrDefault(outline.plane.z, Region.EMPTY))
                                .dice()
                        < 0.5);
        Map<Integer, Region> sections = new TreeMap<>();
        kept.forEach(outline -> sections.put(outline.plane.z, outline.region));
        return new StackObject(
                number, named, Solid.through(track, paint, sections, Collections.emptyList()), kept, tint);
    }
}
