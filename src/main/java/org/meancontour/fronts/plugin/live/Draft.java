package org.meancontour.fronts.plugin.live;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.fronts.plugin.host.Navigation;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/** The selection as an edit that is not yet a key: the plane on which it was last changed, and the object that it is of. */
final class Draft {
    /** A selection is of an object if it has at least this Dice with that object's outline. */
    private static final double OWN = 0.3;

    private final Supplier<ImagePlus> image;
    private List<StackObject> objects = Collections.emptyList();
    private @Nullable Roi selection;
    private @Nullable RoiSnapshot shape;
    private Plane plane = Plane.NONE;
    private Plane shown = Plane.NONE;

    /** The preview that the selection began as, if it did. */
    private @Nullable RoiSnapshot offered;

    /** The name of the object that it was offered for, or that the user has chosen since; or "". */
    private String chosen = "";

    private @Nullable Dropped dropped;

    /** A corrected preview that is no longer the selection. */
    private static final class Dropped {
        final Roi selection;
        final Plane plane;
        final RoiSnapshot offered;
        final String object;

        Dropped(Roi selection, Plane plane, RoiSnapshot offered, String object) {
            this.selection = selection;
            this.plane = plane;
            this.offered = offered;
            this.object = object;
        }
    }

    Draft(Supplier<ImagePlus> image) {
        this.image = image;
    }

    void among(List<StackObject> latest) {
        objects = latest;
    }

    /** Looks at the selection. It is called at each change that ImageJ reports, and before each use. */
    void observe() {
        Roi now = image.get().getRoi();
        Plane here = Navigation.current(image.get());
        // While a new selection is drawn, it is not known whether it will replace the last or add to it.
        if (now == null || now.getState() != Roi.CONSTRUCTING) {
            RoiSnapshot seen = now == null || !now.isArea() ? null : RoiSnapshot.of(now);
            boolean same = now != null
                    && selection != null
                    && RoiStore.identities(Collections.singleton(selection)).contains(now);
            if (!same
                    && (now == null
                            || seen == null
                            || selection == null
                            || !now.getBounds().contains(centre(selection)))) {
                forget();
            }
            if (seen != null && (shape == null || !seen.hasShapeOf(shape))) {
                // A change that ImageJ did not report came before the scrolling that is seen with it.
                plane = same ? shown : here;
            }
            selection = seen == null ? null : now;
            shape = seen;
        }
        shown = here;
    }

    private static Point centre(Roi roi) {
        Rectangle bounds = roi.getBounds();
        return new Point(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    }

    /** The selection is gone, or is one of something else. */
    private void forget() {
        if (selection != null
                && shape != null
                && offered != null
                && !shape.hasShapeOf(offered)
                && !isHeld(selection, shape)) {
            dropped = new Dropped(selection, plane, offered, chosen);
        }
        offered = null;
        chosen = "";
    }

    /** Selects a correction again that a click beside it has dropped, and says whether there was one. */
    boolean takeBack() {
        observe();
        Dropped last = dropped;
        if (last != null) {
            image.get().setRoi(last.selection);
            begin(last.object);
            plane = last.plane;
            offered = last.offered;
        }
        return last != null;
    }

    boolean canTakeBack() {
        return dropped != null;
    }

    /** Later work has overtaken a dropped correction. */
    void letGo() {
        dropped = null;
    }

    /** The selection is done with. */
    void end() {
        offered = null;
        image.get().deleteRoi();
        observe();
        dropped = null;
    }

    /** The selection has just been made of an object's preview. */
    void begin(String object) {
        shape = null;
        selection = null;
        observe();
        offered = shape;
        chosen = object;
        dropped = null;
    }

    void assign(String object) {
        observe();
        chosen = shape == null ? "" : object;
    }

    Optional<Roi> selection() {
        observe();
        return Optional.ofNullable(selection);
    }

    boolean isOffered() {
        return offered != null;
    }

    /** Whether it is drawing that would be lost: neither a preview as it was offered, nor in the ROI Manager. */
    boolean isUnkept() {
        Optional<Roi> roi = selection();
        RoiSnapshot own = shape;
        if (!roi.isPresent() || own == null || (offered != null && own.hasShapeOf(offered))) {
            return false;
        }
        return !isHeld(roi.get(), own);
    }

    private static boolean isHeld(Roi roi, RoiSnapshot shape) {
        RoiManager manager = RoiManager.getRawInstance();
        Rectangle bounds = roi.getBounds();
        return manager != null
                && Arrays.stream(manager.getRoisAsArray())
                        .anyMatch(held -> held.getBounds().equals(bounds)
                                && RoiSnapshot.of(held).hasShapeOf(shape));
    }

    /** Nothing if it begins a new object. */
    Optional<StackObject> owner() {
        List<StackObject> named = Lists.filter(here(), object -> object.name.equals(chosen));
        return named.isEmpty() ? likeliest() : Optional.of(named.get(0));
    }

    private List<StackObject> here() {
        return Lists.filter(objects, object -> object.series.plane.showsOn(plane));
    }

    /** The object that it lies on. On a plane beyond an object's ends, that object's nearest outline counts. */
    Optional<StackObject> likeliest() {
        if (shape == null) {
            return Optional.empty();
        }
        Region region = shape.annotation().region;
        List<StackObject> near = Lists.filter(
                here(), object -> object.bounds().intersects(region.bounds()) && dice(object, region) >= OWN);
        List<StackObject> present =
                Lists.filter(near, object -> object.sections().containsKey(object.series.position(plane)));
        return near.isEmpty()
                ? Optional.empty()
                : Optional.of(Lists.best(present.isEmpty() ? near : present, object -> dice(object, region)));
    }

    private double dice(StackObject object, Region region) {
        int at = object.series.position(plane);
        return Overlap.estimate(
                        object.section(Lists.best(object.sections().keySet(), each -> -Math.abs(each - at))).region,
                        region)
                .dice();
    }

    /** The plane as a key would have it. */
    Plane keyPlane() {
        return ImageJViews.grid(image.get()).isHyperstack() ? plane : new Plane(0, plane.z, 0);
    }
}
