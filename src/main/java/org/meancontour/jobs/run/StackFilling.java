package org.meancontour.jobs.run;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.meancontour.engine.blend.FillMethod;
import org.meancontour.engine.guide.GapGuide;
import org.meancontour.engine.guide.Guidance;
import org.meancontour.engine.guide.GuidedGap;
import org.meancontour.engine.link.DrawnSlices;
import org.meancontour.engine.link.KeyLinking;
import org.meancontour.engine.link.KeyedObject;
import org.meancontour.engine.link.Suspicion;
import org.meancontour.engine.settle.Settling;
import org.meancontour.engine.stack.FilledObject;
import org.meancontour.engine.stack.FilledStrand;
import org.meancontour.engine.stack.GapFilling;
import org.meancontour.engine.stack.GuidedFilling;
import org.meancontour.engine.stack.NeighbourFitting;
import org.meancontour.engine.view.View;
import org.meancontour.jobs.interpret.KeyNames;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Notes;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** Fills one person's keys in the engine's steps: link, move and blend, and settle. */
final class StackFilling {
    /**
     * Unnamed ROIs were traced from a mask if their slices have this many on average, and all run along pixel
     * edges.
     */
    private static final int MANY = 5;

    /** The objects from which a group that must be settled together is large. */
    private static final int LARGE_GROUP = 40;

    private final UsableOutlines input;
    private final Settings settings;
    private final Workers workers;
    private final RunCache cache;
    private final Notes notes;

    /** Each object's keys, and the stack that it lies in. */
    final List<KeyedObject> keyed = new ArrayList<>();

    final List<Series> series = new ArrayList<>();

    private boolean anyWhole;

    /** By their indices, the objects that were filled as they were linked, from several views. */
    private final Map<Integer, FilledObject> ready = new HashMap<>();

    /** What is odd about each key. */
    private final Map<Drawing, List<Suspicion>> suspicions = new HashMap<>();
    /** The specks that nothing was linked to. */
    private final Set<Drawing> strays = new HashSet<>();

    StackFilling(UsableOutlines input, Settings settings, Workers workers, RunCache cache, Notes notes) {
        this.input = input;
        this.settings = settings;
        this.workers = workers;
        this.cache = cache;
        this.notes = notes;
    }

    void link(Series stack, List<Drawing> outlines, boolean groupsAreFree) {
        List<Drawing> keys = KeyNames.keys(outlines, stack, settings, groupsAreFree);
        boolean painted = arePainted(outlines);
        boolean sideViews = painted
                && settings.filling.views == FillingSettings.Views.AUTO
                && settings.filling.axis != FillingSettings.Axis.TIME
                && !input.grid.isTimeSeries();
        ViewFilling views = new ViewFilling(sideViews ? keys : Collections.emptyList(), workers);
        if (!views.hasSideKeys()) {
            link(stack, outlines.get(0), keys, painted, View.Z);
            return;
        }
        notes.add(Guess.SIDE_VIEWS
                .of(owner(outlines.get(0), views.planesInWords()))
                .on(stack.plane));
        int last = Math.max(depth(stack, View.Z), Lists.best(keys, key -> key.slice).slice);
        for (FilledObject solid :
                views.fill((view, own) -> blendIn(view, stack, outlines.get(0), own), input.grid.spacing, last)) {

            ready.put(keyed.size(), solid);
            keyed.add(solid.keyed);
            series.add(stack);
        }
    }

    /** Links and blends the keys of one view. The notes and the image are about slices, so a side view goes without them. */
    private List<FilledObject> blendIn(View view, Series stack, Drawing sample, List<Drawing> keys) {
        boolean side = view != View.Z;
        StackFilling own = new StackFilling(input, settings, workers, cache, side ? new Notes() : notes);
        own.link(stack, sample, keys, true, view);
        return own.blendAll(side ? Spacing.PIXELS : input.grid.spacing, !side && settings.usesImage());
    }

    /** Something of a stack, with the name of the expert whose stack it is. */
    static String owner(Drawing outline, String what) {
        return outline.expert.isEmpty() ? what : what + " by " + outline.expert;
    }

    /** Takes any one of the outlines that the keys were made of. */
    private void link(Series stack, Drawing sample, List<Drawing> keys, boolean painted, View view) {
        int maxGap = settings.filling.maxGap > 0 ? settings.filling.maxGap : Integer.MAX_VALUE;

        boolean film = settings.filling.axis == FillingSettings.Axis.TIME;
        DrawnSlices drawn = DrawnSlices.NONE;
        FillingSettings.Drawn stated = settings.filling.drawn;
        if (stated == FillingSettings.Drawn.SLICES || (stated == FillingSettings.Drawn.AUTO && painted)) {
            drawn = DrawnSlices.of(
                    keys,
                    view == View.Z ? input.unjudgedBy(sample.set, stack) : Collections.emptyMap(),
                    stated == FillingSettings.Drawn.SLICES,
                    depth(stack, view),
                    !film);
            InterpolationNotes.add(drawn, sample, stack.plane, notes);
        }
        anyWhole |= !drawn.isByObject();
        KeyLinking linking = new KeyLinking(keys, drawn, maxGap, film, cache.overlaps);
        for (Suspicion each : linking.suspicions) {
            suspicions
                    .computeIfAbsent(each.keys.get(0), key -> new ArrayList<>())
                    .add(each);
        }
        strays.addAll(linking.strays);
        keyed.addAll(linking.objects);
        series.addAll(Collections.nCopies(linking.objects.size(), stack));
    }

    /** The last plane of a view. */
    private int depth(Series stack, View view) {
        if (view != View.Z) {
            return view == View.Y ? input.grid.height : input.grid.width;
        }
        return Math.max(settings.output.depth, depth(stack));
    }

    private int depth(Series stack) {
        return input.grid.isTimeSeries() ? input.grid.last.t : stack.position(input.grid.last);
    }

    /** Whether outlines come from a label image or mask, also by way of a ROI set. */
    private static boolean arePainted(List<Drawing> outlines) {
        if (outlines.get(0).set.isPainted()) {
            return true;
        }
        return outlines.size()
                        >= MANY * Lists.distinct(outlines, each -> each.plane).size()
                && outlines.stream().allMatch(each -> each.given.isEmpty() && Staircase.isTraced(each.region));
    }

    List<Suspicion> suspicions(int object) {
        return Lists.flatMap(keyed.get(object).keys, key -> suspicions.getOrDefault(key, Collections.emptyList()));
    }

    List<Drawing> strays(int object) {
        return Lists.filter(keyed.get(object).keys, strays::contains);
    }

    /** Fills all objects that were linked. Takes their names, by which the user's marks may know them. */
    List<FilledObject> fill(StopMarks stops, List<String> names) {
        long wanted = (long) Lists.sum(Lists.flatMap(keyed, object -> object.gaps), gap -> gap.length() - 1);
        if (wanted > Limits.ROIS) {
            throw notes.refusal("Filling " + input.source() + " would make " + wanted + " ROIs, above the limit of "
                    + Limits.ROIS + ". Set max_gap, or work on a part.");
        }
        List<FilledObject> solids = blendAll(input.grid.spacing, settings.usesImage());
        for (int i = 0; i < solids.size(); i++) {
            solids.set(i, stops.apply(solids.get(i), series.get(i), names.get(i)));
        }
        return input.sharesNames() ? solids : settle(solids);
    }

    private List<FilledObject> blendAll(Spacing spacing, boolean guided) {
        Workers inner = keyed.size() == 1 ? workers : workers.within(keyed.size());
        List<Integer> all = Lists.indices(keyed.size());
        List<List<FilledStrand>> plain = workers.map(
                all,
                i -> ready.containsKey(i)
                        ? Collections.<FilledStrand>emptyList()
                        : blend(keyed.get(i), spacing, inner));
        List<List<FilledStrand>> strands = guided ? guide(plain) : plain;
        return workers.map(
                all,
                i -> ready.containsKey(i)
                        ? Objects.requireNonNull(ready.get(i))
                        : assemble(keyed.get(i), strands.get(i)));
    }

    private List<FilledStrand> blend(KeyedObject object, Spacing spacing, Workers inner) {
        return cache.strands.get(object, () -> new GapFilling(settings.fillMethod()).of(object, spacing, inner));
    }

    private FilledObject assemble(KeyedObject object, List<FilledStrand> strands) {
        return cache.solids.get(
                new AbstractMap.SimpleImmutableEntry<>(object, strands), () -> new FilledObject(object, strands));
    }

    private List<List<FilledStrand>> guide(List<List<FilledStrand>> plain) {
        ImageSource image = input.sets
                .get(0)
                .image
                .orElseThrow(() -> new WrongCall(
                        "use_image needs the image that was outlined. Open it, or name it with the option image."));
        List<GuidedFilling> fillings = Lists.map(
                Lists.indices(plain.size()),
                i -> new GuidedFilling(plain.get(i), series.get(i)::at, depth(series.get(i))));
        FillMethod method = settings.fillMethod();
        GapGuide.Blend blend =
                (from, to, t) -> new GapFilling(method).path(from, to).apply(t).region;
        Function<List<GuidedGap>, List<Guidance>> ask =
                gaps -> GapGuide.of(gaps, image, settings.filling.imageChannel, blend, workers);
        List<Guidance> all = cache.guidance.getAll(Lists.flatMap(fillings, filling -> filling.gaps), ask);
        // The small objects of a painted stack are too many and too small to prove one by one that the image shows
        // them.
        boolean showsAll = anyWhole && Guidance.shows(all);
        Iterator<Guidance> answers = all.iterator();
        List<List<FilledStrand>> guided = new ArrayList<>();
        for (int i = 0; i < plain.size(); i++) {
            GuidedFilling filling = fillings.get(i);
            List<Guidance> own = Lists.map(filling.gaps, gap -> answers.next());
            guided.add(
                    !showsAll && !Guidance.shows(own)
                            ? plain.get(i)
                            : cache.guidedStrands.get(
                                    new AbstractMap.SimpleImmutableEntry<>(plain.get(i), own),
                                    () -> filling.with(own)));
        }
        return guided;
    }

    private List<FilledObject> settle(List<FilledObject> solids) {
        List<FilledObject> settled = new ArrayList<>(solids);
        List<List<Integer>> groups = Settling.groups(
                solids.size(),
                i -> series.get(i).plane,
                i -> solids.get(i).bounds(),
                i -> solids.get(i).reach(),
                (i, j) -> solids.get(i).sharesSlices(solids.get(j)));
        // A large group is shared out among the threads by its slices, and small ones go to them whole.
        Map<Boolean, List<List<Integer>>> bySize = Lists.group(groups, group -> group.size() >= LARGE_GROUP);
        for (Map.Entry<Boolean, List<List<Integer>>> kind : bySize.entrySet()) {
            Workers inner =
                    kind.getKey() ? workers : workers.within(kind.getValue().size());
            List<List<FilledObject>> fitted = (kind.getKey() ? Workers.SERIAL : workers)
                    .map(kind.getValue(), group -> fit(Lists.pick(solids, group), solids, inner));
            for (int i = 0; i < fitted.size(); i++) {
                Lists.put(settled, kind.getValue().get(i), fitted.get(i));
            }
        }
        return settled;
    }

    private List<FilledObject> fit(List<FilledObject> members, List<FilledObject> all, Workers inner) {
        boolean oneStack = settings.job == Job.INTERPOLATE && series.get(0).equals(series.get(series.size() - 1));
        if (cache.refitting.isPresent() && oneStack && members.size() >= LARGE_GROUP) {
            return cache.refitting.get().fit(members, all, inner);
        }
        return cache.fittedSolids.get(members, () -> NeighbourFitting.fit(members, inner));
    }

    String name(int object) {
        return keyed.get(object).label.isEmpty() ? "object " + (object + 1) : keyed.get(object).label;
    }

    ObjectClass kind(int object) {
        return ObjectClass.ofMost(keyed.get(object).keys, key -> key.kind, key -> 1);
    }
}
