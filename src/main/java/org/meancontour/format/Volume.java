package org.meancontour.format;

import java.io.Closeable;
import java.io.IOException;
import org.meancontour.annotation.ImageGrid;

/** The planes of an image file, which is open until this is closed. For one thread at a time. */
public interface Volume extends Closeable {
    /** What the numbers in a row are. */
    enum Kind {
        WHOLE,
        /** The bits of a double. */
        REAL,
        /** Alpha, red, green and blue, with 8 bits each. */
        COLOUR
    }

    ImageGrid grid();

    Kind kind();

    /** Reads as many pixels as the array holds. Planes count from 0, channels first. */
    void read(int plane, int y, int left, long[] row) throws IOException;
}
