package org.meancontour.files.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** An image whose axes are those that the user states, whatever its file says. */
public final class StatedAxes implements Volume {
    private final Volume stored;
    private final ImageGrid grid;

    /** A letter and a size for each stored axis, the slowest first. The last two run down and along the stored planes. */
    private final String letters;

    private final List<Integer> sizes;

    /** If the stored planes are not Y by X: their rows that were read and are not 0 throughout. */
    private final Map<Long, long[]> rows = new HashMap<>();

    private boolean rowsAreRead;

    private StatedAxes(Volume stored, String letters, List<Integer> sizes) {
        this.stored = stored;
        this.letters = letters;
        this.sizes = sizes;
        ImageGrid own = stored.grid();
        grid = new ImageGrid(
                size('X'), size('Y'), new Plane(size('C'), size('Z'), size('T')), own.spacing, own.placement);
    }

    /** Takes the letters of the option axes, which may be "". Refuses labels that have more axes, or fewer. */
    public static Volume ofLabels(Volume stored, String letters) {
        return letters.isEmpty() ? stored : ifFitting(stored, letters).orElseThrow(() -> misfit(stored, letters));
    }

    private static Refusal misfit(Volume stored, String letters) {
        return new Remedied(
                "its shape is " + describe(sizes(stored, letters)) + ", which does not fit the axes " + letters,
                "Give the option axes a letter for each of these numbers.");
    }

    /** For the image that was outlined, which may have other axes than its labels: nothing unless there is a letter for each. */
    public static Optional<Volume> ifFitting(Volume stored, String letters) {
        List<Integer> sizes = sizes(stored, letters);
        return sizes.size() == letters.length()
                ? Optional.of(new StatedAxes(stored, letters, sizes))
                : Optional.empty();
    }

    /** An axis of size 1 may be named or left out. */
    private static List<Integer> sizes(Volume stored, String letters) {
        List<Integer> outer = new ArrayList<>(stored.shape());
        while (outer.size() + 2 > letters.length() && outer.contains(1)) {
            outer.remove(Integer.valueOf(1));
        }
        if (stored.grid().planes() == 1 && letters.endsWith("YX")) {
            outer = Collections.nCopies(letters.length() - 2, 1);
        }
        return Lists.join(outer, Arrays.asList(stored.grid().height, stored.grid().width));
    }

    public static String describe(List<Integer> sizes) {
        return String.join(" x ", Lists.map(sizes, String::valueOf));
    }

    private int size(char axis) {
        return letters.indexOf(axis) < 0 ? 1 : sizes.get(letters.indexOf(axis));
    }

    /** Where a pixel is stored, in pixels from the first. */
    private long index(int plane, int y, int x) {
        Plane place = grid.coordinates(plane + 1);
        int[] coordinates = {place.t - 1, place.z - 1, place.c - 1, y, x};
        long index = 0;
        for (int axis = 0; axis < letters.length(); axis++) {
            index = index * sizes.get(axis) + coordinates["TZCYX".indexOf(letters.charAt(axis))];
        }
        return index;
    }

    private int storedPlane(int plane) {
        return (int) (index(plane, 0, 0) / grid.width / grid.height);
    }

    @Override
    public boolean isZero(int plane) throws IOException {
        return letters.endsWith("YX") && stored.isZero(storedPlane(plane));
    }

    @Override
    public void read(int plane, int y, int left, long[] row) throws IOException {
        if (letters.endsWith("YX")) {
            stored.read(storedPlane(plane), y, left, row);
            return;
        }
        if (!rowsAreRead) {
            readRows();
        }
        int length = stored.grid().width;
        long start = index(plane, y, left);
        long step = index(plane, y, left + 1) - start;
        for (int x = 0; x < row.length; x++) {
            long[] own = rows.get((start + x * step) / length);
            row[x] = own == null ? 0 : own[(int) ((start + x * step) % length)];
        }
    }

    private void readRows() throws IOException {
        ImageGrid own = stored.grid();
        for (long i = 0; i < own.planes() * own.height; i++) {
            long[] row = new long[own.width];
            stored.read((int) (i / own.height), (int) (i % own.height), 0, row);
            if (Arrays.stream(row).anyMatch(pixel -> pixel != 0)) {
                rows.put(i, row);
            }
        }
        rowsAreRead = true;
    }

    @Override
    public ImageGrid grid() {
        return grid;
    }

    @Override
    public Kind kind() {
        return stored.kind();
    }

    @Override
    public List<Integer> palette() {
        return stored.palette();
    }

    /** What the stored image says of its own axes no longer holds. */
    @Override
    public List<Note> remarks() {
        return Lists.filter(
                stored.remarks(),
                note -> note.kind != Guess.CHANNELS && (note.kind != Doubt.NO_Z_STEP || grid.last.z > 1));
    }

    @Override
    public void close() throws IOException {
        stored.close();
    }
}
