package org.meancontour.files.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.meancontour.engine.consensus.Matching;
import org.meancontour.jobs.report.Row;
import org.meancontour.jobs.run.AveragedObject;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/** Gathers pictures of the cases that a study's lead should see: the worst of all, and each expert's. */
final class Cases {
    private static final int OF_ALL = 12;
    private static final int OF_EXPERT = 4;

    /** Of the objects that an expert missed, and again of those that they added. */
    private static final int OF_PRESENCE = 2;

    private final Worst<Picture> worst = new Worst<>(OF_ALL);
    private final Map<String, Worst<Picture>> poor = new ConcurrentHashMap<>();
    private final Map<String, Worst<Picture>> missed = new ConcurrentHashMap<>();
    private final Map<String, Worst<Picture>> added = new ConcurrentHashMap<>();

    /** Takes the rows of the image's tables of objects and of outlines. An object that goes through a stack is shown once. */
    void add(
            String image, AveragingResult result, List<Row> objects, List<Row> outlines, Optional<ImageSource> pixels) {
        Map<List<String>, List<Row>> members = Lists.group(outlines, Row::place);
        Map<Row, AveragedObject> averaged = new HashMap<>();
        objects.forEach(row -> averaged.put(row, result.objects.get(averaged.size())));
        for (List<Row> planes : Row.byObject(objects)) {
            // On the last slices of a solid, outlines are tiny and always differ.
            double largest = Lists.best(planes, row -> row.number("area")).number("area");
            List<Row> large = Lists.filter(planes, row -> row.number("area") >= largest / 4);
            Row row = Lists.best(large, each -> -each.number("dice"));
            List<Row> own = members.getOrDefault(row.place(), Collections.emptyList());
            add(image, result, Objects.requireNonNull(averaged.get(row)), row, own, pixels);
        }
        for (Map.Entry<Drawing, Matching.Reason> entry : result.unmatched.entrySet()) {
            Drawing outline = entry.getKey();
            String title = image + outline.plane.suffix();
            String caption = "'" + outline.name + "' " + reason(entry.getValue());
            String id = image + outline + outline.plane + outline.region.centroid().x;
            Supplier<Picture> picture =
                    () -> new Picture(title, caption, withNeighbours(outline, result), Region.EMPTY, pixels);
            of(added, outline.expert, OF_PRESENCE).offer(-outline.region.area(), id, picture);
        }
    }

    private void add(
            String image,
            AveragingResult result,
            AveragedObject object,
            Row row,
            List<Row> members,
            Optional<ImageSource> pixels) {
        String title = image + ", object " + object.number + object.plane.suffix();
        Function<String, Supplier<Picture>> picture =
                caption -> () -> new Picture(title, caption, object.members, object.region, pixels);
        worst.offer(row.number("dice"), title, picture.apply(dice(row)));
        for (Row member : members) {
            of(poor, member.text("expert"), OF_EXPERT).offer(member.number("dice"), title, picture.apply(dice(member)));
        }
        Set<String> present = Lists.distinct(members, member -> member.text("expert"));
        for (String absent : Lists.filter(result.experts, expert -> !present.contains(expert))) {
            of(missed, absent, OF_PRESENCE)
                    .offer(-object.region.area(), title, picture.apply("Missed: they have no outline that matches"));
        }
    }

    private static String dice(Row row) {
        return "Dice with the consensus " + Html.score(row.number("dice"));
    }

    private static Worst<Picture> of(Map<String, Worst<Picture>> kind, String expert, int most) {
        return kind.computeIfAbsent(expert, each -> new Worst<>(most));
    }

    private static String reason(Matching.Reason reason) {
        return reason == Matching.Reason.MERGES
                ? "joins what most keep apart"
                : reason == Matching.Reason.SPLITS
                        ? "divides what most draw as one"
                        : "is in no object, as too few drew it so";
    }

    /** An outline, and those of other experts that overlap it. */
    private static List<Drawing> withNeighbours(Drawing outline, AveragingResult result) {
        List<Drawing> all =
                Lists.join(Lists.flatMap(result.objects, object -> object.members), result.unmatched.keySet());
        all.removeIf(other -> other.expert.equals(outline.expert) || !other.plane.equals(outline.plane));
        all.removeIf(other -> !(Overlap.estimate(other.region, outline.region).dice() > 0.1));
        return Lists.join(Collections.singleton(outline), all);
    }

    List<Picture> worst() {
        return worst.items();
    }

    List<Picture> of(String expert) {
        return Lists.flatMap(Arrays.asList(poor, missed, added), kind -> kind.getOrDefault(expert, new Worst<>(0))
                .items());
    }
}
