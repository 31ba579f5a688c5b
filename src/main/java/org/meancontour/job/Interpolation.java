package org.meancontour.job;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.ImageSource;
import org.meancontour.annotation.Limits;
import org.meancontour.annotation.ResultOutline;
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
import org.meancontour.stack.Section;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;
import org.meancontour.work.Workers;

/** Links the keys of one image into objects, and fills the slices between them. */
final class Interpolation {
    private static final String LABEL = "label ";

    private final Settings settings;
    private final Workers workers;
    private final RunCache cache;
    private final Notes notes = new Notes();

    /** Each object's keys, and the stack that it lies in. */
    private final List<KeyedObject> keyed = new ArrayList<>();

    private final List<Series> series = new ArrayList<>();

    private Interpolation(Settings settings, Workers workers, RunCache cache) {
        this.settings = settings;
        this.workers = workers;
        this.cache = cache;
    }

    static InterpolationResult run(
            AnnotationSet set, Settings settings, Workers workers, RunCache cache) {
        return new Interpolation(settings, workers, cache).run(set);
    }

    private InterpolationResult run(AnnotationSet set) {
        UsableOutlines input = new UsableOutlines(Collections.singletonList(set), settings, notes);
        input.noteNested(Collections.nCopies(input.outlines.size(), ""), notes);
        KeyStacks.of(input, settings.filling.axis, notes)
                .forEach((stack, keys) -> link(stack, keys, set.labelled));
        long wanted =
                (long)
                        Lists.sum(
                                Lists.flatMap(keyed, object -> object.gaps),
                                gap -> gap.end - gap.start - 1);
        if (wanted > Limits.ROIS) {
            throw notes.refusal(
                    "Filling "
                            + input.source()
                            + " would make "
                            + wanted
                            + " ROIs, above the limit of "
                            + Limits.ROIS
                            + ". Set max_gap, or work on a part.");
        }
        List<FilledObject> solids = fill(set);
        // The objects of a label image keep their values, where a label image of ours can hold
        // them.
        boolean keepsLabels =
                set.labelled
                        && keyed.stream()
                                .allMatch(object -> object.label.matches(LABEL + "\\d{1,7}"));
        List<StackObject> objects = new ArrayList<>();
        for (int i = 0; i < solids.size(); i++) {
            String label = keyed.get(i).label;
            int number = keepsLabels ? Integer.parseInt(label.substring(LABEL.length())) : i + 1;
            String name = label.isEmpty() ? "object " + (i + 1) : label;
            StackObject object =
                    new StackObject(
                            number,
                            name,
                            series.get(i),
                            solids.get(i),
                            outlines(name, series.get(i), keyed.get(i), solids.get(i)));
            InterpolationNotes.add(object, keyed.get(i), settings, notes);
            objects.add(object);
        }
        return new InterpolationResult(settings, input, notes, objects);
    }

    private void link(Series stack, List<PlacedOutline> keys, boolean labelled) {
        int maxGap = settings.filling.maxGap > 0 ? settings.filling.maxGap : Integer.MAX_VALUE;
        KeyLinking linking =
                new KeyLinking(
                        KeyNames.keys(keys, stack, settings, labelled), maxGap, cache.overlaps);
        linking.doubts.forEach(
                doubt ->
                        notes.add(
                                "Doubtful links; to decide them, give the keys of each object one"
                                        + " name",
                                doubt));
        linking.strays.forEach(
                stray ->
                        notes.add(
                                "Left out, as each is a speck far from the other keys of its"
                                        + " object",
                                stray.toString()));
        keyed.addAll(linking.objects);
        series.addAll(Collections.nCopies(linking.objects.size(), stack));
    }

    private List<FilledObject> fill(AnnotationSet set) {
        Workers inner = keyed.size() == 1 ? workers : workers.within(keyed.size());
        List<FilledObject> solids = workers.map(keyed, object -> fill(object, inner));
        if (settings.usesImage()) {
            guide(
                    solids,
                    set.image.orElseThrow(
                            () ->
                                    new WrongCall(
                                            "use_image needs the image that was outlined. Open it,"
                                                    + " or name it with the option image.")));
        }
        for (List<Integer> group :
                Packing.groups(
                        solids.size(), i -> series.get(i).plane, i -> solids.get(i).reach())) {
            List<FilledObject> members = Lists.pick(solids, group);
            Lists.put(
                    solids,
                    group,
                    cache.fittedSolids.get(members, () -> NeighbourFitting.fit(members, workers)));
        }
        return solids;
    }

    private void guide(List<FilledObject> solids, ImageSource image) {
        List<GuidedFilling> fillings =
                Lists.map(
                        Lists.indices(solids.size()),
                        i -> new GuidedFilling(solids.get(i), series.get(i)::at));
        FillMethod method = settings.fillMethod();
        GapGuide.Blend blend = (from, to, t) -> GapFilling.between(from, to, t, method);
        List<GuidedGap> gaps = Lists.flatMap(fillings, filling -> filling.gaps);
        Iterator<Guidance> answers =
                cache.guidance
                        .getAll(
                                gaps,
                                unknown ->
                                        GapGuide.of(
                                                unknown,
                                                image,
                                                settings.filling.imageChannel,
                                                blend,
                                                workers))
                        .iterator();
        for (int i = 0; i < solids.size(); i++) {
            GuidedFilling filling = fillings.get(i);
            List<Guidance> own = Lists.map(filling.gaps, gap -> answers.next());
            solids.set(
                    i,
                    cache.guidedSolids.get(
                            new AbstractMap.SimpleImmutableEntry<>(solids.get(i), own),
                            () -> filling.with(own)));
        }
    }

    private FilledObject fill(KeyedObject object, Workers inner) {
        return cache.solids.get(
                object,
                () ->
                        new FilledObject(
                                object, GapFilling.of(object, settings.fillMethod(), inner)));
    }

    private List<ResultOutline> outlines(
            String object, Series stack, KeyedObject keys, FilledObject solid) {
        int group =
                Lists.distinct(keys.keys, key -> key.group).size() == 1
                        ? keys.keys.get(0).group
                        : 0;
        Map<Integer, String> ids = new HashMap<>();
        keys.keys.forEach(
                key ->
                        ids.putIfAbsent(
                                key.slice, EarlierResults.id(key.region, stack.at(key.slice))));
        List<ResultOutline> outlines = new ArrayList<>();
        for (GapFilling.Slice slice : solid.filled) {
            String name = KeyNames.outlineName(object, slice.slice, settings.filling.axis);
            if (slice.section.region.isEmpty()) {
                notes.add("Left empty, as the outline is too thin to have an area", name);
                continue;
            }
            String between = ids.get(slice.gap.start) + " " + ids.get(slice.gap.end);
            outlines.add(
                    new ResultOutline(
                            name,
                            stack.at(slice.slice),
                            slice.section.region,
                            settings.filling.mark(),
                            group,
                            between));
            if (slice.section.has(Section.Remark.UNTANGLED)) {
                notes.add("Loops were cut off where the outline crossed itself", name);
            }
        }
        return outlines;
    }
}
