package org.meancontour.files.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Note;

/** The planes of an image file, which is open until this is closed. For one thread at a time. */
public interface Volume extends Closeable {
    /** What the numbers in a row are. */
    enum Kind {
        WHOLE,
        /** The bits of a double. */
        REAL,
        /** Alpha, red, green and blue, with 8 bits each. */
        COLOUR,
        /** A grey value, with 8 bits of alpha where a colour has them. */
        TRANSLUCENT
    }

    /** The colours of whole numbers, as ARGB, if they are indices into a palette. */
    default List<Integer> palette() {
        return Collections.emptyList();
    }

    /** How it was read, where the user might expect otherwise. */
    default List<Note> remarks() {
        return Collections.emptyList();
    }

    /** The UID of the patient's coordinates that it lies in, or "". */
    default String frameOfReference() {
        return "";
    }

    ImageGrid grid();

    /** The sizes of the axes that its planes follow, the slowest first. */
    default List<Integer> shape() {
        return Arrays.asList(grid().last.t, grid().last.z, grid().last.c);
    }

    Kind kind();

    /** True only if a plane is 0 throughout. A format that can tell that quickly spares the reading of its rows. */
    default boolean isZero(int plane) throws IOException {
        return false;
    }

    /** Reads as many pixels as the array holds. Planes count from 0, channels first. */
    void read(int plane, int y, int left, long[] row) throws IOException;

    @Override
    default void close() throws IOException {}

    /** Programs often call slices channels, so labels that have any get a note. */
    static List<Note> channels(ImageGrid grid) {
        return grid.last.c > 1
                ? Collections.singletonList(Guess.CHANNELS.note().with(grid.last.c))
                : Collections.emptyList();
    }
}
