package org.meancontour.jobs.run;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meancontour.engine.blend.FillMethod;
import org.meancontour.engine.guide.GapGuide;
import org.meancontour.engine.guide.Guidance;
import org.meancontour.engine.guide.GuidedGap;
import org.meancontour.engine.link.KeyLinking;
import org.meancontour.engine.link.Track;
import org.meancontour.engine.settle.Settling;
import org.meancontour.engine.stack.FilledStrand;
import org.meancontour.engine.stack.GapFilling;
import org.meancontour.engine.stack.GuidedFilling;
import org.meancontour.engine.stack.NeighbourFitting;
import org.meancontour.engine.stack.Solid;
import org.meancontour.engine.view.View;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.interpret.KeyStack;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Workers;

/** Fills one person's keys in the engine's steps: link, move and blend, and settle. */
final class StackFilling {
    /** The objects from which a group that must be settled together is large. */
    private static final int LARGE_GROUP = 40;

    private final UsableOutlines input;
    private final Settings settings;
    private final Workers workers;
    private final RunCache cache;

    StackFilling(Interpretation meant, Workers workers, RunCache cache) {
        input = meant.input;
        settings = meant.settings;
        this.workers = workers;
        this.cache = cache;
    }

    /** Links the keys, and fills each object on its own. The objects come in the order of their stacks. */
    List<Solid> blend(List<KeyStack> stacks) {
        List<Solid> solids = blend(Lists.filter(stacks, stack -> !stack.sideViews.exist()), View.Z);
        for (KeyStack stack : Lists.filter(stacks, each -> each.sideViews.exist())) {
            solids.addAll(new ViewFilling(stack, view -> blend(Collections.singletonList(stack), view))
                    .fill(input.grid.spacing, workers));
        }
        solids.sort(Comparator.comparing(solid -> solid.track.series));
        return solids;
    }

    /** The image and the calibration are those of slices, so a side view goes without them. */
    private List<Solid> blend(List<KeyStack> stacks, View view) {
        List<Track> tracks = Lists.flatMap(stacks, stack -> link(stack, view));
        long wanted = (long) Lists.sum(Lists.flatMap(tracks, track -> track.gaps), gap -> gap.length() - 1);
        if (wanted > Limits.ROIS) {
            throw new Refusal("Filling " + input.source() + " would make " + wanted + " ROIs, above the limit of "
                    + Limits.ROIS + ". Set max_gap, or work on a part.");
        }
        Spacing spacing = view == View.Z ? input.grid.spacing : Spacing.PIXELS;
        Workers inner = tracks.size() == 1 ? workers : workers.within(tracks.size());
        List<List<FilledStrand>> plain = workers.map(tracks, track -> blend(track, spacing, inner));
        boolean anyWhole = stacks.stream().anyMatch(stack -> !stack.drawn(view).isByObject());
        List<List<FilledStrand>> strands =
                view == View.Z && settings.usesImage() ? guide(tracks, plain, anyWhole) : plain;
        return workers.map(Lists.indices(tracks.size()), i -> assemble(tracks.get(i), strands.get(i)));
    }

    private List<Track> link(KeyStack stack, View view) {
        int maxGap = settings.filling.maxGap > 0 ? settings.filling.maxGap : Integer.MAX_VALUE;
        boolean film = settings.filling.axis == FillingSettings.Axis.TIME;
        return Lists.map(
                new KeyLinking(stack.keys(view), stack.drawn(view), maxGap, film, cache.overlaps).objects,
                track -> track.in(stack.series));
    }

    private List<FilledStrand> blend(Track track, Spacing spacing, Workers inner) {
        return cache.strands.get(track, () -> new GapFilling(settings.fillMethod()).of(track, spacing, inner));
    }

    private Solid assemble(Track track, List<FilledStrand> strands) {
        return new Solid(
                track,
                cache.solids.get(
                        new AbstractMap.SimpleImmutableEntry<>(track, strands), () -> new Solid(track, strands)));
    }

    private List<List<FilledStrand>> guide(List<Track> tracks, List<List<FilledStrand>> plain, boolean anyWhole) {
        ImageSource image = input.sets
                .get(0)
                .image
                .orElseThrow(() -> new WrongCall(
                        "use_image needs the image that was outlined. Open it, or name it with the option image."));
        List<GuidedFilling> fillings = Lists.map(
                Lists.indices(plain.size()),
                i -> new GuidedFilling(plain.get(i), tracks.get(i).series::at, input.grid.depth(tracks.get(i).series)));
        FillMethod method = settings.fillMethod();
        GapGuide.Blend blend =
                (from, to, t) -> new GapFilling(method).path(from, to).apply(t).region;
        Function<List<GuidedGap>, List<Guidance>> ask =
                gaps -> GapGuide.of(gaps, image, settings.filling.imageChannel, blend, workers);
        List<Guidance> all = cache.guidance.getAll(Lists.flatMap(fillings, filling -> filling.gaps), ask);
        // The objects of a painted stack are too many and too small to prove one by one that the image shows them.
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

    /** Takes away what the user's marks say of objects that have their names, and fits the objects to each other. */
    List<Solid> settle(List<Solid> blended, StopMarks stops) {
        List<Solid> solids = Lists.map(blended, stops::apply);
        List<List<Integer>> groups = Settling.groups(
                input.sharesNames() ? 0 : solids.size(),
                i -> solids.get(i).track.series.plane,
                i -> solids.get(i).bounds(),
                i -> solids.get(i).reach(),
                (i, j) -> solids.get(i).sharesSlices(solids.get(j)));
        List<Solid> settled = new ArrayList<>(solids);
        // A large group is shared out among the threads by its slices, and small ones go to them whole.
        Map<Boolean, List<List<Integer>>> bySize = Lists.group(groups, group -> group.size() >= LARGE_GROUP);
        for (Map.Entry<Boolean, List<List<Integer>>> kind : bySize.entrySet()) {
            Workers inner =
                    kind.getKey() ? workers : workers.within(kind.getValue().size());
            List<List<Solid>> fitted = (kind.getKey() ? Workers.SERIAL : workers)
                    .map(kind.getValue(), group -> fit(Lists.pick(solids, group), solids, inner));
            for (int i = 0; i < fitted.size(); i++) {
                Lists.put(settled, kind.getValue().get(i), fitted.get(i));
            }
        }
        return Lists.map(Lists.indices(solids.size()), i -> new Solid(solids.get(i).track, settled.get(i)));
    }

    private List<Solid> fit(List<Solid> members, List<Solid> all, Workers inner) {
        boolean oneStack =
                settings.job == Job.INTERPOLATE && all.get(0).track.series.equals(all.get(all.size() - 1).track.series);
        if (cache.refitting.isPresent() && oneStack && members.size() >= LARGE_GROUP) {
            return cache.refitting.get().fit(members, all, inner);
        }
        return cache.fittedSolids.get(members, () -> NeighbourFitting.fit(members, inner));
    }
}
