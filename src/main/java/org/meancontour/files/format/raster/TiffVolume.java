package org.meancontour.files.format.raster;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Volume;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** The pixels of a TIFF file. */
final class TiffVolume implements Volume {
    private final Path path;
    final TiffFile tiff;
    final TiffLayout layout;

    /** The other file of an OME-TIFF that was read last, and its name. */
    private @Nullable TiffFile part;

    private String partName = "";

    /** Of the plane that was read last: one for each colour, if those are stored apart. */
    private List<TiffPage> page = Collections.emptyList();

    private int index = -1;

    /** The planes that were tested for being 0 throughout, and those that are. */
    private final BitSet looked = new BitSet();

    private final BitSet zero = new BitSet();

    /** Work on a file that may be damaged. */
    interface Step<T> {
        T run() throws IOException;
    }

    /** Its pixels can be read once it is {@link #started}. Takes whether the user states its axes. */
    TiffVolume(Path path, TiffFile tiff, boolean stated) throws IOException {
        this.path = path;
        this.tiff = tiff;
        layout = new TiffLayout(tiff, stated);
    }

    static <T> T guarded(Step<T> step) throws IOException {
        try {
            return step.run();
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw new Refusal("it is a damaged TIFF file", e);
        }
    }

    /** Refuses pixels of a kind that is not read. */
    TiffVolume started() throws IOException {
        page = page(0);
        index = 0;
        return this;
    }

    private List<TiffPage> page(int plane) throws IOException {
        int stored = layout.stored(plane);
        int perPage = layout.described.perPage;
        boolean single = layout.pages.size() == 1 && layout.described.mayOmitPages;
        boolean own = layout.file(plane).isEmpty();
        TiffFile file = own ? tiff : part(layout.file(plane));
        TiffFile.Tags tags = (own ? layout.pages : file.pages).get(single ? 0 : stored / perPage);
        int colours = perPage == 1 && tags.number(TiffPage.PLANAR, 1) == 2
                ? (int) Math.min(4, tags.number(TiffPage.SAMPLES, 1))
                : 1;
        List<TiffPage> parts = new ArrayList<>();
        for (int sample = 0; sample < Math.max(1, colours); sample++) {
            parts.add(new TiffPage(file, tags, single ? stored / perPage : 0, stored % perPage + sample));
        }
        if (parts.get(0).width != grid().width || parts.get(0).height != grid().height) {
            throw new Refusal("its pages differ in size");
        }
        return parts;
    }

    private TiffFile part(String name) throws IOException {
        if (part == null || !name.equals(partName)) {
            closePart();
            part = TiffFile.open(FileNames.beside(path, name));
            partName = name;
            index = -1;
        }
        return part;
    }

    @Override
    public List<Note> remarks() {
        return Lists.join(layout.remarks, Volume.channels(grid()));
    }

    private void readColours(int y, int left, long[] row) throws IOException {
        long[] colour = new long[row.length];
        Arrays.fill(row, page.size() > 3 ? 0 : 0xFF000000L);
        for (int sample = 0; sample < page.size(); sample++) {
            page.get(sample).read(y, left, colour);
            for (int x = 0; x < row.length; x++) {
                row[x] |= colour[x] << (sample == 3 ? 24 : 16 - 8 * sample);
            }
        }
    }

    @Override
    public ImageGrid grid() {
        return layout.grid;
    }

    @Override
    public List<Integer> shape() {
        return layout.described.sizes;
    }

    @Override
    public Kind kind() {
        return page.size() > 1 ? Kind.COLOUR : page.get(0).kind();
    }

    @Override
    public void read(int plane, int y, int left, long[] row) throws IOException {
        guarded(() -> readRow(plane, y, left, row));
    }

    private long[] readRow(int plane, int y, int left, long[] row) throws IOException {
        if (plane != index) {
            Kind kind = kind();
            page = page(plane);
            index = plane;
            if (kind != kind()) {
                throw new Refusal("its pages differ in their kind of pixel");
            }
        }
        if (page.size() > 1) {
            readColours(y, left, row);
        } else {
            page.get(0).read(y, left, row);
        }
        if (layout.described.offset != 0 && kind() == Kind.WHOLE) {
            Arrays.setAll(row, x -> row[x] + layout.described.offset);
        }
        return row;
    }

    @Override
    public boolean isZero(int plane) throws IOException {
        if (!looked.get(plane) && layout.described.offset == 0 && kind() == Kind.WHOLE) {
            TiffPage own = guarded(() -> page(plane).get(0));
            zero.set(plane, own.kind() == Kind.WHOLE && guarded(own::isZero));
            looked.set(plane);
        }
        return zero.get(plane);
    }

    private void closePart() throws IOException {
        if (part != null) {
            part.close();
            part = null;
        }
    }

    @Override
    public void close() throws IOException {
        closePart();
        tiff.close();
    }
}
