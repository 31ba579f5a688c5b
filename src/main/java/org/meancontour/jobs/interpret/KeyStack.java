package org.meancontour.jobs.interpret;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import org.meancontour.engine.link.DrawnSlices;
import org.meancontour.engine.view.View;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Notes;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** One person's keys in one stack, and how they were drawn: in which views, and which planes as a whole. */
public final class KeyStack {
    /** ROIs were traced from a mask if their slices have this many on average, and all run along pixel edges. */
    private static final int MANY = 5;

    public final Series series;
    /** All that was drawn on the slices. */
    public final List<Drawing> drawings;

    public final SideViews sideViews;
    /** The stack's last slice, as far as it is known. */
    public final int depth;

    private final Map<View, List<Drawing>> keys = new EnumMap<>(View.class);
    private final Map<View, DrawnSlices> drawn = new EnumMap<>(View.class);

    KeyStack(Series series, List<Drawing> drawings, UsableOutlines input, Settings settings, Workers workers) {
        this.series = series;
        this.drawings = Lists.frozen(drawings);
        FillingSettings stated = settings.filling;
        ImageGrid grid = input.grid;
        depth = Math.max(settings.output.depth, grid.depth(series));
        boolean painted = arePainted(drawings);
        boolean solids = stated.axis != FillingSettings.Axis.TIME;
        boolean hasSides = painted && solids && stated.views == FillingSettings.Views.AUTO && !grid.isTimeSeries();
        sideViews = new SideViews(hasSides ? drawings : Collections.emptyList(), workers);
        boolean allWhole = stated.drawn == FillingSettings.Drawn.SLICES;
        for (View view : sideViews.exist() ? View.values() : new View[] {View.Z}) {
            List<Drawing> own = sideViews.exist() ? sideViews.keys(view) : drawings;
            keys.put(view, own);
            if (!own.isEmpty() && (allWhole || (stated.drawn == FillingSettings.Drawn.AUTO && painted))) {
                Map<Integer, Region> unjudged =
                        view == View.Z ? input.unjudgedBy(drawings.get(0).set, series) : Collections.emptyMap();
                drawn.put(
                        view,
                        DrawnSlices.of(
                                own,
                                unjudged,
                                allWhole,
                                view == View.Z ? depth : view == View.Y ? grid.height : grid.width,
                                solids));
            }
        }
    }

    private static boolean arePainted(List<Drawing> outlines) {
        return outlines.get(0).set.isPainted()
                || (outlines.size()
                                >= MANY
                                        * Lists.distinct(outlines, each -> each.plane)
                                                .size()
                        && outlines.stream().allMatch(each -> Staircase.isTraced(each.region)));
    }

    public List<Drawing> keys(View view) {
        return keys.getOrDefault(view, Collections.emptyList());
    }

    public DrawnSlices drawn(View view) {
        return drawn.getOrDefault(view, DrawnSlices.NONE);
    }

    /** Says what was guessed. */
    void note(Notes notes) {
        if (sideViews.exist()) {
            notes.add(about(Guess.SIDE_VIEWS, sideViews.inWords()));
        }
        DrawnSlices slices = drawn.get(View.Z);
        for (String label : slices == null ? Collections.<String>emptySet() : slices.finished) {
            notes.add(about(Guess.FINISHED, label.isEmpty() ? "The mask" : label));
        }
        if (slices != null && slices.isByObject()) {
            notes.add(about(Guess.BY_OBJECT, "The keys"));
        } else if (slices != null) {
            NavigableSet<Integer> whole = slices.whole;
            notes.add(about(
                    Guess.WHOLE_SLICES,
                    Words.count(whole.size(), "slice") + " from " + whole.first() + " to " + whole.last()));
            slices.partial.forEach(z -> notes.add(about(Guess.PARTIAL_SLICE, "slice " + z)));
            slices.blank
                    .subSet(whole.first(), whole.last())
                    .forEach(z -> notes.add(about(Guess.BLANK_SLICE, "slice " + z)));
        }
    }

    private Note about(Guess guess, String what) {
        Drawing any = drawings.get(0);
        return guess.of(any.anonymous() ? what : what + " by " + any.expert).on(series.plane);
    }
}
