package org.meancontour.files.format.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Volume;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** A folder of numbered pictures as one stack. A number that is missing is an empty slice. */
public final class SliceFolder implements Volume {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private final NavigableMap<Integer, Path> files;
    private final Opener opener;
    private final ImageGrid grid;
    private final Kind kind;
    private final List<Integer> palette;
    private Volume current;
    private int number;

    /** Opens one slice. */
    public interface Opener {
        Volume open(Path file) throws IOException;
    }

    public SliceFolder(NavigableMap<Integer, Path> files, Opener opener) throws IOException {
        this.files = files;
        this.opener = opener;
        number = files.firstKey();
        Limits.check(files.lastKey() - number + 1L, Limits.SLICES, "planes");
        current = opener.open(files.firstEntry().getValue());
        ImageGrid first = current.grid();
        grid = new ImageGrid(
                first.width,
                first.height,
                new Plane(1, files.lastKey() - number + 1, 1),
                first.spacing,
                first.placement.numberedFrom(number));
        kind = current.kind();
        palette = current.palette();
    }

    /** The files by their numbers; none unless there are several, whose names differ in one number alone. */
    public static NavigableMap<Integer, Path> numbered(List<Path> pictures) {
        List<String> names = Lists.map(pictures, file -> Names.folded(FileNames.last(file.toString())));
        List<List<Integer>> numbers = Lists.map(names, SliceFolder::numbers);
        NavigableMap<Integer, Path> files = new TreeMap<>();
        if (Lists.distinct(names, name -> NUMBER.matcher(name).replaceAll("/")).size() == 1) {
            List<Integer> varying = Lists.filter(
                    Lists.indices(numbers.get(0).size()),
                    place -> Lists.distinct(numbers, own -> own.get(place)).size() > 1);
            for (int i = 0; i < names.size() && varying.size() == 1; i++) {
                files.put(numbers.get(i).get(varying.get(0)), pictures.get(i));
            }
        }
        return files.size() == pictures.size() ? files : new TreeMap<>();
    }

    /** The numbers in a name. */
    public static List<Integer> numbers(String name) {
        List<Integer> numbers = new ArrayList<>();
        for (Matcher number = NUMBER.matcher(name); number.find(); ) {
            numbers.add(Integer.valueOf(number.group()));
        }
        return numbers;
    }

    @Override
    public ImageGrid grid() {
        return grid;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public List<Integer> palette() {
        return palette;
    }

    @Override
    public List<Note> remarks() {
        List<Note> remarks = new ArrayList<>();
        if (files.size() < grid.last.z) {
            remarks.add(Fact.MISSING_SLICES.note());
        }
        if (grid.spacing.calibrated()) {
            remarks.add(Doubt.NO_Z_STEP.note().with("1 " + grid.spacing.unit));
        }
        return remarks;
    }

    @Override
    public void read(int plane, int y, int left, long[] row) throws IOException {
        int wanted = files.firstKey() + plane;
        Path file = files.get(wanted);
        if (file == null) {
            Arrays.fill(row, 0);
            return;
        }
        if (wanted != number) {
            current.close();
            current = opener.open(file);
            number = wanted;
        }
        ImageGrid own = current.grid();
        if (own.planes() > 1 || own.width != grid.width || own.height != grid.height || current.kind() != kind) {
            throw new Refusal(file.getFileName() + " is no single slice of the first one's size and kind of pixel");
        }
        current.read(0, y, left, row);
    }

    @Override
    public void close() throws IOException {
        current.close();
    }
}
