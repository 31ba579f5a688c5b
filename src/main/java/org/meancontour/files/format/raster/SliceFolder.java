package org.meancontour.files.format.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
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
import org.meancontour.model.work.Refusal;

/** A folder of numbered pictures as one stack. A number that is missing is an empty slice. */
public final class SliceFolder implements Volume {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})(\\D*)");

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
                first.placement);
        kind = current.kind();
        palette = current.palette();
    }

    /**
     * The files by their numbers; none unless there are several, whose names differ in that alone.
     */
    public static NavigableMap<Integer, Path> numbered(List<Path> pictures) {
        NavigableMap<Integer, Path> files = new TreeMap<>();
        Set<String> stems = new HashSet<>();
        for (Path file : pictures) {
            Matcher name = NUMBERED.matcher(Names.folded(FileNames.last(file.toString())));
            if (name.matches()) {
                files.put(Integer.parseInt(name.group(2)), file);
                stems.add(name.group(1) + "/" + name.group(3));
            }
        }
        return files.size() > 1 && files.size() == pictures.size() && stems.size() == 1 ? files : new TreeMap<>();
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
        List<Note> remarks = new ArrayList<>(
                Collections.singleton(Fact.NUMBERED_SLICES.note().with(files.firstKey())));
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
