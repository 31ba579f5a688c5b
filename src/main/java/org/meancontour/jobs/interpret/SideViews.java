package org.meancontour.jobs.interpret;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.meancontour.engine.link.Track;
import org.meancontour.engine.view.View;
import org.meancontour.engine.view.ViewKeys;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** Which labels of a painted stack have keys in side views, and what the keys of each view are. */
public final class SideViews {
    /** The stack's paint by its labels. */
    public final Map<String, List<Drawing>> paint;

    private final Map<String, ViewKeys> views = new LinkedHashMap<>();

    SideViews(List<Drawing> keys, Workers workers) {
        paint = Collections.unmodifiableMap(Lists.group(keys, key -> key.label));
        find(
                Lists.filter(
                        paint.keySet(), label -> ViewKeys.mayBeOn(Lists.distinct(paintOf(label), key -> key.slice))),
                workers);
        if (exist() && paint.size() > 1) {
            find(new ArrayList<>(paint.keySet()), workers);
        }
    }

    public List<Drawing> paintOf(String label) {
        return Objects.requireNonNull(paint.get(label));
    }

    /** Looks for the side keys of some labels, helped by those that were found before. */
    private void find(List<String> labels, Workers workers) {
        Map<View, Set<Integer>> known = new EnumMap<>(View.class);
        Arrays.stream(View.values()).forEach(view -> known.put(view, planes(view)));
        List<Optional<ViewKeys>> found =
                workers.map(labels, label -> ViewKeys.of(Track.sections(paintOf(label)), known::get));
        for (int i = 0; i < labels.size(); i++) {
            if (found.get(i).isPresent()) {
                views.put(labels.get(i), found.get(i).get());
            }
        }
    }

    private Set<Integer> planes(View view) {
        return new TreeSet<>(Lists.flatMap(views.values(), each -> each.planes(view)));
    }

    public boolean exist() {
        return !views.isEmpty();
    }

    /** Nothing for a label that was painted on slices alone. */
    public Optional<ViewKeys> of(String label) {
        return Optional.ofNullable(views.get(label));
    }

    /** The keys of all labels in one view. */
    List<Drawing> keys(View view) {
        return Lists.flatMap(paint.keySet(), label -> keys(view, label));
    }

    private List<Drawing> keys(View view, String label) {
        ViewKeys own = views.get(label);
        if (own == null) {
            return view == View.Z ? paintOf(label) : Collections.emptyList();
        }
        Drawing like = paintOf(label).get(0);
        List<Drawing> keys = new ArrayList<>();
        for (Map.Entry<Integer, Region> plane : own.toFill(view).entrySet()) {
            if (label.isEmpty()) {
                plane.getValue()
                        .parts()
                        .forEach(part -> keys.add(like.named("blob", "").at(plane.getKey(), part.region())));
            } else {
                keys.add(like.at(plane.getKey(), plane.getValue()));
            }
        }
        return keys;
    }

    /** The planes that have keys, for a note. */
    String inWords() {
        List<String> found = new ArrayList<>();
        for (View view :
                Lists.filter(Arrays.asList(View.values()), each -> !planes(each).isEmpty())) {
            found.add((view == View.Z ? "slices " : Words.of(view) + " = ")
                    + Lists.brief(
                            Lists.map(planes(view), plane -> Integer.toString(view == View.Z ? plane : plane - 1))));
        }
        return String.join("; ", found);
    }
}
