package org.meancontour.model.drawing;

/** The pixels of the image that was outlined. They are read on demand, and never changed. */
public interface ImageSource {
    /** For messages. */
    String name();

    ImageGrid grid();

    /**
     * Returns a rectangle within a plane, row by row: one array, or three for red, green and blue.
     * Reading is quickest if all that is needed of one plane is read before the next.
     *
     * @param plane its index in the stack, from 0
     */
    float[][] read(int plane, int left, int top, int width, int height);
}
