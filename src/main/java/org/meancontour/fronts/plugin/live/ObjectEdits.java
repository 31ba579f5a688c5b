package org.meancontour.fronts.plugin.live;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.RoiMarks;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.ManagerStore;
import org.meancontour.fronts.plugin.host.Navigation;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.jobs.run.Result;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/**
 * What the user can do to a whole object. Each is a change of the ROI Manager, so it is saved with
 * the ROIs.
 */
final class ObjectEdits {
    private final ImagePlus image;
    private final RoiStore manager;

    ObjectEdits(ImagePlus image) {
        this.image = image;
        manager = new ManagerStore(image);
    }

    private int position(StackObject object) {
        return object.series.position(Navigation.current(image));
    }

    private int position(StackObject object, Roi roi) {
        return object.series.position(plane(roi));
    }

    private Plane plane(Roi roi) {
        return RoiSnapshot.of(roi).plane(ImageJViews.grid(image));
    }

    private List<Roi> keys(StackObject object) {
        Set<String> names = Lists.distinct(object.keys(), key -> key.annotation.name);
        return Lists.filter(
                manager.all(),
                roi -> names.contains(Objects.toString(roi.getName(), ""))
                        && isKey(object, Rois.annotation(roi, false)));
    }

    private static boolean isKey(StackObject object, Annotation roi) {
        return object.keys().stream()
                .anyMatch(key -> key.region.equals(roi.region) && key.annotation.position.equals(roi.position));
    }

    private List<Roi> fills(StackObject object) {
        List<Roi> own =
                Lists.filter(manager.all(), roi -> String.valueOf(roi.getName()).startsWith(object.name + " @"));
        own.removeIf(roi -> RoiMarks.of(roi) == Mark.PREDICTED || !RoiMarks.isUntouched(roi));
        return Lists.filter(own, roi -> plane(roi).showsOn(object.series.at(position(object, roi))));
    }

    /** Names the keys of some objects alike, which makes them one. Each keeps its outlines where only the others have keys, or begin or end. */
    void name(List<StackObject> objects, String name) {
        Set<Integer> joints = new TreeSet<>();
        for (StackObject object : objects) {
            NavigableMap<Integer, Region> sections = object.sections();
            joints.addAll(keyPositions(object));
            for (int at = sections.firstKey() - 1; at <= sections.lastKey() + 1; at++) {
                if (!sections.containsKey(at)) {
                    Collections.addAll(joints, at - 1, at, at + 1);
                }
            }
        }
        for (StackObject object : objects) {
            rename(object, position -> name, objects.size() == 1 ? Collections.emptySet() : joints);
        }
    }

    /** From the current slice on, it becomes another object. Both reach the cut. */
    void split(StackObject object, String before, String after) {
        int here = position(object);
        NavigableSet<Integer> keys = keyPositions(object);
        if (keys.isEmpty() || keys.first() >= here || keys.last() < here) {
            throw new Refusal("'" + object.name
                    + "' has keys on one side of this slice only. Go to the slice where the second object begins.");
        }
        rename(object, position -> position < here ? before : after, Arrays.asList(here - 1, here));
    }

    private static NavigableSet<Integer> keyPositions(StackObject object) {
        return new TreeSet<>(Lists.map(object.keys(), key -> object.series.position(key.plane)));
    }

    /** Gives an object's keys and accepted outlines the name for their position, and makes keys of its filled outlines at some positions. */
    private void rename(StackObject object, IntFunction<String> name, Collection<Integer> pinned) {
        // In a painted stack a new key would make its whole slice a drawn one.
        boolean painted = object.hasFilledEnds();
        Set<Integer> positions = new TreeSet<>(painted ? Collections.emptySet() : pinned);
        positions.retainAll(object.sections().keySet());
        positions.removeAll(keyPositions(object));
        Set<Roi> keys = RoiStore.identities(keys(object));
        List<Roi> fills = fills(object);
        Set<Roi> accepted = RoiStore.identities(fills);
        List<Roi> all = manager.all();
        for (int i = 0; i < all.size(); i++) {
            Roi roi = all.get(i);
            if (keys.contains(roi)) {
                RoiManager.getInstance().rename(i, name.apply(position(object, roi)));
            } else if (accepted.contains(roi)) {
                String suffix = roi.getName().substring(object.name.length());
                RoiManager.getInstance().rename(i, name.apply(position(object, roi)) + suffix);
                RoiMarks.put(roi, RoiMarks.of(roi), "");
            }
        }
        manager.exchange(
                Lists.filter(fills, roi -> positions.contains(position(object, roi))),
                Lists.map(positions, at -> predicted(object, at, name.apply(at))));
    }

    private static Roi predicted(StackObject object, int position, String name) {
        ResultOutline section = object.section(position);
        int group = object.outlines.isEmpty() ? 0 : object.outlines.get(0).group;
        return Rois.of(new ResultOutline(name, section.plane, section.region, Mark.PREDICTED, group, "")
                .of(object.kind, object.tint));
    }

    /**
     * Adds a line that keeps the object from being filled in here, or from here to its next key.
     */
    void stop(StackObject object, Mark mark) {
        int here = position(object);
        Region section = object.section(here).region;
        Set<Integer> keys = keyPositions(object);
        if (section.isEmpty()) {
            throw new Refusal("'" + object.name + "' has no outline on this slice. Go to one that it is on.");
        }
        if (mark == Mark.ABSENT && keys.contains(here)) {
            throw new Refusal("'" + object.name + "' has a key on this slice. Delete that key first.");
        }
        int nextKey =
                keys.stream().filter(key -> key > here).min(Integer::compare).orElse(here);
        Roi stroke = Rois.stop(object.name, object.series.at(here), here, section, mark, object.keyIds());
        image.deleteRoi();
        IntPredicate goes = at -> mark == Mark.ABSENT ? at == here : at > here && at < nextKey;
        List<Roi> going = Lists.filter(fills(object), roi -> goes.test(position(object, roi)));
        manager.exchange(going, Collections.singletonList(stroke));
    }

    /** Makes a selection a key of an object, in place of its fill on a plane. The object takes the name if it is a new one. */
    void confirm(StackObject object, String name, Roi selection, Plane plane) {
        int at = object.series.position(plane);
        if (keyPositions(object).contains(at)) {
            throw new Refusal(
                    "'" + object.name + "' already has a key on " + plane
                            + ". Pick it in the ROI Manager to edit it, press T to add a part, or click another object in the list.");
        }
        manager.exchange(Lists.filter(fills(object), roi -> position(object, roi) == at), Collections.emptyList());
        if (!name.equals(object.name)) {
            name(Collections.singletonList(object), name);
            Host.log("'" + object.name + "' is now '" + name
                    + "', as its new key lies on another object, and only a name can tell them apart.");
        }
        addKey(selection, OutlineNames.given(name).isEmpty() ? name + " @z" + at : name, object.series.at(at));
    }

    /** Without a name, it gets one like those that ImageJ makes up. */
    void addKey(Roi selection, String name, Plane plane) {
        Roi key = (Roi) selection.clone();
        Rectangle bounds = key.getBounds();
        int x = Math.max(0, bounds.x + bounds.width / 2);
        int y = Math.max(0, bounds.y + bounds.height / 2);
        key.setName(name.isEmpty() ? String.format(Locale.ROOT, "%04d-%04d-%04d", plane.z, y, x) : name);
        Rois.place(key, plane);
        manager.exchange(Collections.emptyList(), Collections.singletonList(key));
    }

    /** Puts a result in place of what the job made earlier, except ROIs that the user has edited. */
    void accept(Result result) {
        Mark mark = result.outlines.get(0).mark;
        boolean areInputs =
                result.input.outlines.stream().anyMatch(each -> each.annotation.provenance.isUntouched(mark));
        List<Roi> earlier =
                Lists.filter(manager.all(), roi -> !areInputs && RoiMarks.of(roi) == mark && RoiMarks.isUntouched(roi));
        Set<String> decided = Lists.distinct(
                result.isConsensus() ? result.kept() : Collections.<Annotation>emptyList(), each -> each.name);
        manager.exchange(
                Lists.filter(earlier, roi -> !decided.contains(roi.getName())), Lists.map(result.made(), Rois::of));
    }
}
