package org.meancontour.job;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.meancontour.annotation.ImageSource;
import org.meancontour.annotation.Limits;
import org.meancontour.annotation.ObjectClass;
import org.meancontour.guide.GapGuide;
import org.meancontour.guide.Guidance;
import org.meancontour.guide.GuidedGap;
import org.meancontour.options.Settings;
import org.meancontour.options.WrongCall;
import org.meancontour.packing.Packing;
import org.meancontour.stack.FillMethod;
import org.meancontour.stack.FilledObject;
import org.meancontour.stack.GapFilling;
import org.meancontour.stack.GuidedFilling;
import org.meancontour.stack.KeyLinking;
import org.meancontour.stack.KeyedObject;
import org.meancontour.stack.NeighbourFitting;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;
import org.meancontour.work.Workers;

/** Links one person's keys into objects, and fills the slices between them. */
final class StackFilling {
    private final Settings settings;
    private final Workers workers;
    private final RunCache cache;

    /** Each object's keys, the stack that it lies in, and, once they are filled, all its slices. */
    final List<KeyedObject> keyed = new ArrayList<>();

    final List<Series> series = new ArrayList<>();
    final List<FilledObject> solids = new ArrayList<>();

    StackFilling(Settings settings, Workers workers, RunCache cache) {
        this.settings = settings;
        this.workers = workers;
        this.cache = cache;
    }

    void link(Series stack, List<PlacedOutline> keys, boolean groupsAreFree, Notes notes) {
        int maxGap = settings.filling.maxGap > 0 ? settings.filling.maxGap : Integer.MAX_VALUE;
        String owner = keys.get(0).expert.isEmpty() ? "" : " by " + keys.get(0).expert;
        KeyLinking linking =
                new KeyLinking(KeyNames.keys(keys, stack, settings, groupsAreFree), maxGap, cache.overlaps);
        linking.doubts.forEach(doubt ->
                notes.add("Doubtful links" + owner + "; to decide them, give the keys of each object one name", doubt));
        linking.strays.forEach(stray ->
                notes.add("Left out, as each is a speck far from the other keys of its" + " object", stray + owner));
        keyed.addAll(linking.objects);
        series.addAll(Collections.nCopies(linking.objects.size(), stack));
    }

    void fill(UsableOutlines input, Notes notes) {
        long wanted = (long) Lists.sum(Lists.flatMap(keyed, object -> object.gaps), gap -> gap.end - gap.start - 1);
        if (wanted > Limits.ROIS) {
            throw notes.refusal("Filling "
                    + input.source()
                    + " would make "
                    + wanted
                    + " ROIs, above the limit of "
                    + Limits.ROIS
                    + ". Set max_gap, or work on a part.");
        }
        Workers inner = keyed.size() == 1 ? workers : workers.within(keyed.size());
        solids.addAll(workers.map(keyed, object -> fill(object, inner)));
        if (settings.usesImage()) {
            guide(input.sets
                    .get(0)
                    .image
                    .orElseThrow(() -> new WrongCall("use_image needs the image that was outlined."
                            + " Open it, or name it with the option"
                            + " image.")));
        }
        for (List<Integer> group : Packing.groups(
                solids.size(), i -> series.get(i).plane, i -> solids.get(i).bounds(), i -> solids.get(i)
                        .reach())) {
            List<FilledObject> members = Lists.pick(solids, group);
            Lists.put(solids, group, cache.fittedSolids.get(members, () -> NeighbourFitting.fit(members, workers)));
        }
    }

    private FilledObject fill(KeyedObject object, Workers inner) {
        return cache.solids.get(
                object, () -> new FilledObject(object, GapFilling.of(object, settings.fillMethod(), inner)));
    }

    private void guide(ImageSource image) {
        List<GuidedFilling> fillings =
                Lists.map(Lists.indices(solids.size()), i -> new GuidedFilling(solids.get(i), series.get(i)::at));
        FillMethod method = settings.fillMethod();
        GapGuide.Blend blend = (from, to, t) -> GapFilling.between(from, to, t, method);
        Function<List<GuidedGap>, List<Guidance>> ask =
                gaps -> GapGuide.of(gaps, image, settings.filling.imageChannel, blend, workers);
        Iterator<Guidance> answers = cache.guidance
                .getAll(Lists.flatMap(fillings, filling -> filling.gaps), ask)
                .iterator();
        for (int i = 0; i < solids.size(); i++) {
            GuidedFilling filling = fillings.get(i);
            List<Guidance> own = Lists.map(filling.gaps, gap -> answers.next());
            solids.set(
                    i,
                    cache.guidedSolids.get(
                            new AbstractMap.SimpleImmutableEntry<>(solids.get(i), own), () -> filling.with(own)));
        }
    }

    String name(int object) {
        return keyed.get(object).label.isEmpty() ? "object " + (object + 1) : keyed.get(object).label;
    }

    ObjectClass kind(int object) {
        return ObjectClass.ofMost(keyed.get(object).keys, key -> key.kind, key -> 1);
    }
}
