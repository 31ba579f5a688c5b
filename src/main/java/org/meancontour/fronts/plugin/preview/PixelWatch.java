package org.meancontour.fronts.plugin.preview;

import ij.ImagePlus;
import ij.ImageStack;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Notices that the pixels of an image have changed. ImageJ's events do not tell that from scrolling. */
final class PixelWatch {
    /** Each look takes the plane that is shown, and about this many pixels of the others in turn. */
    private static final int PIXELS_PER_LOOK = 2_000_000;

    private final ImagePlus image;

    /** By the planes' positions in the stack. */
    private final Map<Integer, Integer> checksums = new HashMap<>();

    private int turn;

    PixelWatch(ImagePlus image) {
        this.image = image;
    }

    /** Whether a plane differs from when it was last looked at. A virtual stack cannot be edited. */
    boolean hasChanged() {
        ImageStack stack = image.getProcessor() == null ? null : image.getStack();
        if (stack == null || stack.isVirtual()) {
            return false;
        }
        boolean changed = differs(stack, image.getCurrentSlice());
        long others = Math.min(stack.getSize(), 1 + PIXELS_PER_LOOK / ((long) stack.getWidth() * stack.getHeight()));
        for (int i = 0; i < others; i++) {
            turn = turn % stack.getSize() + 1;
            changed |= differs(stack, turn);
        }
        return changed;
    }

    private boolean differs(ImageStack stack, int position) {
        int now = Arrays.deepHashCode(new Object[] {stack.getPixels(position)});
        Integer before = checksums.put(position, now);
        return before != null && before != now;
    }
}
