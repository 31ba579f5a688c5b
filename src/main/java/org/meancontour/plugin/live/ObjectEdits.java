package org.meancontour.plugin.live;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.meancontour.annotation.Annotation;
import org.meancontour.annotation.Mark;
import org.meancontour.format.imagej.ImageJViews;
import org.meancontour.format.imagej.RoiMarks;
import org.meancontour.format.imagej.RoiSnapshot;
import org.meancontour.format.imagej.Rois;
import org.meancontour.geometry.Region;
import org.meancontour.identity.KeyNames;
import org.meancontour.job.StackObject;
import org.meancontour.plugin.host.ManagerStore;
import org.meancontour.plugin.host.Navigation;
import org.meancontour.plugin.host.RoiStore;
import org.meancontour.work.Lists;
import org.meancontour.work.Refusal;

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
        return object.series.position(RoiSnapshot.of(roi).plane(ImageJViews.grid(image)));
    }

    private List<Roi> keys(StackObject object) {
        Set<String> names = Lists.distinct(object.sources, key -> key.annotation.name);
        return Lists.filter(
                manager.all(),
                roi -> names.contains(Objects.toString(roi.getName(), ""))
                        && isKey(object, Rois.annotation(roi, false)));
    }

    private static boolean isKey(StackObject object, Annotation roi) {
        return object.sources.stream()
                .anyMatch(key -> key.region().equals(roi.region) && key.annotation.position.equals(roi.position));
    }

    private List<Roi> fills(StackObject object) {
        return Lists.filter(
                manager.all(),
                roi -> String.valueOf(roi.getName()).startsWith(object.name + " @")
                        && RoiMarks.of(roi) != Mark.PREDICTED
                        && RoiMarks.isUntouched(roi)
                        && RoiSnapshot.of(roi)
                                .plane(ImageJViews.grid(image))
                                .showsOn(object.series.at(position(object, roi))));
    }

    /**
     * Names the keys of some objects alike, which makes them one. Their untouched fills are out of
     * date, and go.
     */
    void name(List<StackObject> objects, String name) {
        rename(Lists.flatMap(objects, this::keys), name);
        manager.exchange(Lists.flatMap(objects, this::fills), Collections.emptyList());
    }

    /** The keys from the current slice on become another object. */
    void split(StackObject object, String before, String after) {
        List<Roi> keys = keys(object);
        List<Roi> later = Lists.filter(keys, roi -> position(object, roi) >= position(object));
        if (later.isEmpty() || later.size() == keys.size()) {
            throw new Refusal("'"
                    + object.name
                    + "' has keys on one side of this slice only. Go to the slice where the"
                    + " second object begins.");
        }
        rename(keys, before);
        rename(later, after);
        manager.exchange(fills(object), Collections.emptyList());
    }

    private void rename(List<Roi> keys, String name) {
        Set<Roi> chosen = RoiStore.identities(keys);
        List<Roi> all = manager.all();
        for (int i = 0; i < all.size(); i++) {
            if (chosen.contains(all.get(i))) {
                RoiManager.getInstance().rename(i, name);
            }
        }
    }

    /**
     * Adds a line that keeps the object from being filled in here, or from here to its next key.
     */
    void stop(StackObject object, Mark mark) {
        int here = position(object);
        Region section = object.section(here).region;
        Set<Integer> keys = Lists.distinct(object.sources, key -> object.series.position(key.plane));
        if (section.isEmpty() || (mark == Mark.ABSENT && keys.contains(here))) {
            throw new Refusal("'"
                    + object.name
                    + "' has "
                    + (section.isEmpty()
                            ? "no outline on this slice. Go to one that it is on."
                            : "a key on this slice. Delete that key first."));
        }
        int nextKey =
                keys.stream().filter(key -> key > here).min(Integer::compare).orElse(here);
        Roi stroke = Rois.stop(object.name, object.series.at(here), here, section, mark, object.keyIds());
        image.deleteRoi();
        manager.exchange(
                Lists.filter(
                        fills(object),
                        roi -> mark == Mark.ABSENT
                                ? position(object, roi) == here
                                : position(object, roi) > here && position(object, roi) < nextKey),
                Collections.singletonList(stroke));
    }

    /** Makes the selection a key of an object, in place of its fill on the current slice. */
    void confirm(StackObject object, Roi selection) {
        Roi key = (Roi) selection.clone();
        int here = position(object);
        key.setName(KeyNames.givenName(object.name).isEmpty() ? object.name + " @z" + here : object.name);
        Rois.place(key, object.series.at(here));
        image.deleteRoi();
        manager.exchange(
                Lists.filter(fills(object), roi -> position(object, roi) == here), Collections.singletonList(key));
    }
}
