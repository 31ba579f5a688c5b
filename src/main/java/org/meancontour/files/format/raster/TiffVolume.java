package org.meancontour.files.format.raster;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.meancontour.files.format.Volume;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Refusal;

/** The pixels of a TIFF file. */
final class TiffVolume implements Volume {
    private final FileChannel file;
    private final TiffFile tiff;
    private final TiffLayout layout;

    /** One for each colour, if those are stored apart. */
    private List<TiffPage> page;

    private int index;

    /** The planes that were tested for being 0 throughout, and those that are. */
    private final BitSet looked = new BitSet();

    private final BitSet zero = new BitSet();

    TiffVolume(FileChannel file, TiffFile tiff) throws IOException {
        this.file = file;
        this.tiff = tiff;
        layout = new TiffLayout(tiff);
        page = page(0);
    }

    private List<TiffPage> page(int plane) throws IOException {
        int stored = layout.stored(plane);
        boolean single = layout.pages.size() == 1;
        TiffFile.Tags tags = layout.pages.get(single ? 0 : stored / layout.perPage);
        int colours = layout.perPage == 1 && tags.number(TiffPage.PLANAR, 1) == 2
                ? (int) Math.min(4, tags.number(TiffPage.SAMPLES, 1))
                : 1;
        List<TiffPage> parts = new ArrayList<>();
        for (int sample = 0; sample < Math.max(1, colours); sample++) {
            parts.add(new TiffPage(tiff, tags, single ? stored / layout.perPage : 0, stored % layout.perPage + sample));
        }
        if (parts.get(0).width != grid().width || parts.get(0).height != grid().height) {
            throw new Refusal("its pages differ in size");
        }
        return parts;
    }

    @Override
    public List<Note> remarks() {
        return layout.remarks;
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

    static TiffVolume open(Path path) throws IOException {
        FileChannel file = FileChannel.open(path);
        try {
            return new TiffVolume(file, new TiffFile(file));
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            file.close();
            throw damaged(e);
        } catch (Refusal | IOException e) {
            file.close();
            throw e;
        }
    }

    static Refusal damaged(RuntimeException cause) {
        return new Refusal("it is a damaged TIFF file", cause);
    }

    @Override
    public ImageGrid grid() {
        return layout.grid;
    }

    @Override
    public Kind kind() {
        return page.size() > 1 ? Kind.COLOUR : page.get(0).kind();
    }

    @Override
    public void read(int plane, int y, int left, long[] row) throws IOException {
        try {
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
            if (layout.offset != 0 && kind() == Kind.WHOLE) {
                Arrays.setAll(row, x -> row[x] + layout.offset);
            }
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    @Override
    public boolean isZero(int plane) throws IOException {
        try {
            if (!looked.get(plane) && layout.offset == 0 && kind() == Kind.WHOLE) {
                TiffPage own = page(plane).get(0);
                zero.set(plane, own.kind() == Kind.WHOLE && own.isZero());
                looked.set(plane);
            }
            return zero.get(plane);
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
