package org.meancontour.files.format;

import java.io.IOException;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.work.Refusal;

/** An image file as the pixels that guide a fill. */
public final class VolumeImage implements ImageSource, AutoCloseable {
    private final String name;
    public final Volume volume;

    public VolumeImage(String name, Volume volume) {
        this.name = name;
        this.volume = volume;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public ImageGrid grid() {
        return volume.grid();
    }

    @Override
    public synchronized float[][] read(int plane, int left, int top, int width, int height) {
        Volume.Kind kind = volume.kind();
        float[][] colours = new float[kind == Volume.Kind.COLOUR ? 3 : 1][width * height];
        long[] row = new long[width];
        for (int y = 0; y < height; y++) {
            try {
                volume.read(plane, top + y, left, row);
            } catch (IOException | Refusal e) {
                throw FileNames.unusable(name, e);
            }
            for (int c = 0; c < colours.length; c++) {
                for (int x = 0; x < width; x++) {
                    colours[c][y * width + x] = (float)
                            (kind == Volume.Kind.REAL
                                    ? Double.longBitsToDouble(row[x])
                                    : kind == Volume.Kind.WHOLE
                                            ? (double) row[x]
                                            : (double)
                                                    (kind == Volume.Kind.TRANSLUCENT
                                                            ? row[x] & 0xFFFF
                                                            : (row[x] >> (16 - 8 * c)) & 255));
                }
            }
        }
        return colours;
    }

    @Override
    public void close() {
        try {
            volume.close();
        } catch (IOException e) {
            throw FileNames.unusable(name, e);
        }
    }
}
