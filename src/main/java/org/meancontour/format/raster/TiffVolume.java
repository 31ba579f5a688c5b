package org.meancontour.format.raster;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.meancontour.annotation.ImageGrid;
import org.meancontour.format.Volume;
import org.meancontour.work.Refusal;

/** The pixels of a TIFF file. */
final class TiffVolume implements Volume {
    private final FileChannel file;
    final TiffFile tiff;
    private final ImageGrid grid;
    private TiffPage page;
    private int index;

    private TiffVolume(FileChannel file) throws IOException {
        this.file = file;
        tiff = new TiffFile(file);
        grid = tiff.grid();
        page = tiff.page(0);
    }

    static TiffVolume open(Path path) throws IOException {
        FileChannel file = FileChannel.open(path);
        try {
            return new TiffVolume(file);
        } catch (IndexOutOfBoundsException
                | BufferUnderflowException
                | IllegalArgumentException e) {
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
        return grid;
    }

    @Override
    public Kind kind() {
        return page.kind();
    }

    @Override
    public void read(int plane, int y, int left, long[] row) throws IOException {
        try {
            if (plane != index) {
                Kind kind = kind();
                page = tiff.page(plane);
                index = plane;
                if (kind != kind()) {
                    throw new Refusal("its pages differ in their kind of pixel");
                }
            }
            page.read(y, left, row);
        } catch (IndexOutOfBoundsException
                | BufferUnderflowException
                | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
