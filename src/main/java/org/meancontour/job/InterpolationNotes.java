package org.meancontour.job;

import java.util.List;
import org.meancontour.options.Settings;
import org.meancontour.rpsv.Method;
import org.meancontour.stack.GapFilling;
import org.meancontour.stack.KeyedObject;
import org.meancontour.stack.Section;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;

/** What the user is told of a filled object. */
final class InterpolationNotes {
    private InterpolationNotes() {}

    static void add(StackObject object, KeyedObject keys, Settings settings, Notes notes) {
        if (settings.usesImage() && !object.solid.filled.isEmpty() && object.solid.imageUse() == 0) {
            notes.add("Filled without the image, as it does not show them where their keys are", object.name);
        }
        for (GapFilling.Slice slice : slices(object, Section.Remark.DAMAGED_IMAGE)) {
            notes.add(
                    "The image is black, torn or unlike its neighbours, so these were filled from"
                            + " the slices beside them",
                    KeyNames.outlineName(object.name, slice.slice, settings.filling.axis));
        }
        addSpan(
                object,
                Section.Remark.LOCAL,
                "Some stretch of the keys has no credible match, so it grows or shrinks in place;"
                        + " check it, or draw a key between",
                notes);
        addSpan(
                object,
                Section.Remark.BREACH,
                "The method paper loses what both keys share, or adds what neither has (robust does" + " not)",
                notes);
        addSpan(object, Section.Remark.FITTED, "Fitted to the objects beside or round them, as on the keys", notes);
        int keySlices = KeyedObject.bySlice(keys.keys).size();
        if (keySlices == 1) {
            notes.add(
                    "Not filled, as they have no partner (give keys of one object one name, or use" + " one_object)",
                    keys.keys.get(0).toString());
        } else if (keys.gaps.size() < keySlices - 1) {
            notes.add("Gaps longer than max_gap were left empty in", object.name);
        }
        if (settings.engine.method == Method.PAPER) {
            notes.add(
                    "Slices reconstructed by the closed form, not by Newton's method",
                    slices(object, Section.Remark.CLOSED_FORM).size()
                            + " of "
                            + object.solid.filled.size()
                            + " in "
                            + object.name);
        }
    }

    private static List<GapFilling.Slice> slices(StackObject object, Section.Remark remark) {
        return Lists.filter(object.solid.filled, slice -> slice.section.has(remark));
    }

    private static void addSpan(StackObject object, Section.Remark remark, String heading, Notes notes) {
        List<GapFilling.Slice> slices = slices(object, remark);
        if (!slices.isEmpty()) {
            int first = slices.get(0).slice;
            int last = slices.get(slices.size() - 1).slice;
            notes.add(heading, object.name + " (" + first + (last > first ? " to " + last : "") + ")");
        }
    }
}
