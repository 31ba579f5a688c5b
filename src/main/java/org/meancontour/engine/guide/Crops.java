package org.meancontour.engine.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.raster.Grid;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/**
 * Reads the image onto the grids of gaps. Only the planes and the rectangles that they cover are
 * read.
 */
final class Crops {
    private Crops() {}

    /**
     * Returns for each gap, slice and channel a raster. Each plane is read once.
     *
     * @param channel from 1, or 0 for all; the colours of an RGB image count as channels
     */
    static List<List<List<Raster>>> read(ImageSource image, int channel, List<GuidedGap> gaps, Workers workers) {
        ImageGrid size = image.grid();
        List<List<List<Raster>>> crops = new ArrayList<>();
        Map<Integer, List<int[]>> wanted = new TreeMap<>();
        for (GuidedGap gap : gaps) {
            for (int k = 0; k <= gap.length(); k++) {
                for (int c = 1; c <= size.last.c; c++) {
                    if (channel == 0 || c == channel || size.last.c == 1) {
                        wanted.computeIfAbsent(size.index(gap.planes.get(k), c), index -> new ArrayList<>())
                                .add(new int[] {crops.size(), k});
                    }
                }
            }
            crops.add(Lists.map(gap.planes, plane -> new ArrayList<>()));
        }
        for (Map.Entry<Integer, List<int[]>> plane : wanted.entrySet()) {
            workers.checkCancelled();
            for (int[] place : plane.getValue()) {
                List<Raster> colours = sample(image, plane.getKey(), gaps.get(place[0]).grid);
                boolean picks = channel > 0 && size.last.c == 1;
                crops.get(place[0]).get(place[1]).addAll(picks ? colours.subList(channel - 1, channel) : colours);
            }
        }
        return crops;
    }

    /** The pixels that make one row or column of nodes, and their weights. */
    private static final class Taps {
        final int first;
        final float[] weights;

        /**
         * The mean over a step, or over a pixel if that is wider. Beyond the image its edge goes
         * on.
         */
        Taps(double centre, double step, int pixels) {
            double half = Math.max(1, step) / 2;
            double from = Math.max(0, Math.min(pixels - 1, centre - half));
            double to = Math.max(1, Math.min(pixels, centre + half));
            first = (int) from;
            weights = new float[(int) Math.ceil(to) - first];
            for (int i = 0; i < weights.length; i++) {
                weights[i] = (float) ((Math.min(to, first + i + 1) - Math.max(from, first + i)) / (to - from));
            }
        }
    }

    private static List<Raster> sample(ImageSource image, int plane, Grid grid) {
        Taps[] across = new Taps[grid.columns];
        Arrays.setAll(across, x -> new Taps(grid.x(x), grid.step, image.grid().width));
        int left = across[0].first;
        int width = across[grid.columns - 1].first + across[grid.columns - 1].weights.length - left;
        List<Raster> colours = new ArrayList<>();
        for (int y = 0; y < grid.rows; y++) {
            Taps down = new Taps(grid.y(y), grid.step, image.grid().height);
            float[][] band = image.read(plane, left, down.first, width, down.weights.length);
            for (int c = 0; c < band.length; c++) {
                if (y == 0) {
                    colours.add(new Raster(grid.columns, grid.rows));
                }
                for (int x = 0; x < grid.columns; x++) {
                    colours.get(c).values()[y * grid.columns + x] =
                            mean(band[c], width, across[x].first - left, across[x].weights, down.weights);
                }
            }
        }
        return colours;
    }

    /** Pixels that are not finite count as 0. */
    private static float mean(float[] band, int width, int left, float[] across, float[] down) {
        double sum = 0;
        for (int y = 0; y < down.length; y++) {
            for (int x = 0; x < across.length; x++) {
                float value = band[y * width + left + x];
                sum += Float.isFinite(value) ? (double) down[y] * across[x] * value : 0;
            }
        }
        return (float) sum;
    }
}
