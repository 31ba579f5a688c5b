package org.meancontour.benchmark;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.meancontour.model.work.Lists;
import org.meancontour.support.ForeignFiles;

/** Synthetic label images, each as the arguments of the job that reads it. */
final class StackScenes {
    private final Path folder;

    StackScenes(Path folder) {
        this.folder = folder;
    }

    private Path save(String name, int side, int slices, ForeignFiles.Voxel label) {
        ImageStack stack = new ImageStack(side, side);
        for (int z = 0; z < slices; z++) {
            ShortProcessor plane = new ShortProcessor(side, side);
            for (int i = 0; i < side * side; i++) {
                plane.set(i, label.at(i % side, i / side, z));
            }
            stack.addSlice(plane);
        }
        Path file = folder.resolve(name + ".tif");
        IJ.saveAsTiff(new ImagePlus(name, stack), file.toString());
        return file;
    }

    /** Whether a pixel of a 32 px tile lies in a lobed cell, as one expert draws it. */
    private static boolean inCell(int x, int y, int cell, int expert) {
        double angle = Math.atan2(y % 32 - 15.5, x % 32 - 15.5);
        return Math.hypot(x % 32 - 15.5, y % 32 - 15.5)
                < 12 + 0.5 * expert + 1.5 * Math.sin(2 * angle + cell) + 0.6 * Math.sin(5 * angle + 2 * expert + cell);
    }

    List<Object> cells(int count) {
        int across = count > 400 ? 64 : 20;
        List<Object> job = new ArrayList<>(List.of("average"));
        for (int expert : Lists.indices(3)) {
            job.add(save(count + "-" + expert, 32 * across, 1, (x, y, z) -> {
                int cell = y / 32 * across + x / 32;
                return cell < count && inCell(x, y, cell, expert) ? 1 + (cell + 7 * expert) % count : 0;
            }));
        }
        return job;
    }

    List<Object> parts(int count) {
        int across = (int) Math.ceil(Math.sqrt(count));
        return List.of("interpolate", "--one-object", save("parts" + count, 32 * across, 5, (x, y, z) -> {
            int cell = y / 32 * across + x / 32;
            return z % 4 == 0 && cell < count && inCell(x, y, cell, z / 2) ? 1 : 0;
        }));
    }

    List<Object> solid(int slices) {
        List<Object> job = new ArrayList<>(List.of("average", "--fill"));
        for (int expert : Lists.indices(3)) {
            job.add(save(
                    "solid" + slices + "-" + expert,
                    32,
                    slices,
                    (x, y, z) -> z % 4 == expert && inCell(x, y, z / 16, expert) ? 1 : 0));
        }
        return job;
    }

    /**
     * A trunk with a bough every 48 px, and on those a wavy branch every 16 px. Each version lacks
     * a few.
     */
    private static boolean inTree(int x, int y, int branches, int version) {
        int across = branches > 100 ? 50 : 20;
        int branch = y / 48 * across + x / 16;
        if (x >= 16 * across || branch >= branches) {
            return false;
        }
        double middle = 9 + 2 * Math.sin(y / 7.0 + branch) + 0.6 * Math.sin(y / 3.0 + 2 * version);
        boolean drawn = (branch + 5 * version) % 17 > 0 && y % 48 < 34 + (branch + 3 * version) % 7;
        return x < 3 || y % 48 < 4 || (drawn && Math.abs(x % 16 - middle) < 1.6);
    }

    List<Object> treeByExperts(int branches) {
        List<Object> job = new ArrayList<>(List.of("average"));
        for (int expert : Lists.indices(3)) {
            job.add(save(
                    "tree" + branches + "-" + expert,
                    branches > 100 ? 960 : 320,
                    1,
                    (x, y, z) -> inTree(x, y, branches, expert) ? 1 : 0));
        }
        return job;
    }

    List<Object> treeOnKeys(int branches) {
        return List.of(
                "interpolate",
                save(
                        "tree" + branches,
                        branches > 100 ? 960 : 320,
                        5,
                        (x, y, z) -> z % 4 == 0 && inTree(x, y, branches, z / 4) ? 1 : 0));
    }

    /** Each voxel of every fourth slice belongs to the nearest of some random points. */
    List<Object> packed(int side, int count) {
        Random random = new Random(1);
        int[][] seeds = new int[count][];
        Arrays.setAll(seeds, i -> new int[] {random.nextInt(side), random.nextInt(side), random.nextInt(3 * 65)});
        return List.of(
                "interpolate",
                save("packed" + count, side, 65, (x, y, z) -> z % 4 == 0 ? 1 + nearest(seeds, x, y, 3 * z) : 0));
    }

    static int nearest(int[][] seeds, int x, int y, int z) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < seeds.length; i++) {
            int[] seed = seeds[i];
            int distance =
                    (seed[0] - x) * (seed[0] - x) + (seed[1] - y) * (seed[1] - y) + (seed[2] - z) * (seed[2] - z);
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    /** The walls, about 4 px thick, between cells that drift and bend from slice to slice. */
    List<Object> membranes(int side, int slices) {
        Random random = new Random(2);
        int[][] seeds = new int[side * side / 2500][];
        Arrays.setAll(seeds, i -> new int[] {random.nextInt(side), random.nextInt(side), random.nextInt(6 * slices)});
        ForeignFiles.Voxel cell = (x, y, z) -> nearest(
                seeds,
                x + (int) (6 * Math.sin(y / 17.0 + z / 3.0)),
                y + (int) (6 * Math.sin(x / 13.0 - z / 4.0)),
                6 * z);
        return List.of(
                "interpolate",
                save(
                        "membranes",
                        side,
                        slices,
                        (x, y, z) -> z % 4 == 0
                                        && (cell.at(x - 2, y, z) != cell.at(x + 2, y, z)
                                                || cell.at(x, y - 2, z) != cell.at(x, y + 2, z))
                                ? 255
                                : 0));
    }

    /** Balls with radii from 5 to 9 px that lie apart, as a mask or as labels. The stack is never held whole. */
    List<Object> balls(int side, int slices, int count, boolean mask) {
        int across = side / 20;
        List<Integer> places = new ArrayList<>(Lists.indices(across * across * (slices / 20)));
        Random random = new Random(3);
        Collections.shuffle(places, random);
        List<double[]> balls = Lists.map(places.subList(0, count), place -> new double[] {
            place % across * 20 + 9.5 + random.nextDouble(),
            place / across % across * 20 + 9.5 + random.nextDouble(),
            place / (across * across) * 20 + 8 + 4 * random.nextDouble(),
            5 + 3.5 * random.nextDouble()
        });
        VirtualStack stack = new VirtualStack(side, side, slices) {
            @Override
            public ImageProcessor getProcessor(int slice) {
                ShortProcessor plane = new ShortProcessor(side, side);
                for (int i = 0; i < count && slice % 4 == 1; i++) {
                    paint(plane, balls.get(i), slice - 1, mask ? 255 : i + 1);
                }
                return plane;
            }
        };
        stack.setBitDepth(16);
        Path file = folder.resolve("balls" + count + ".tif");
        IJ.saveAsTiff(new ImagePlus("balls", stack), file.toString());
        return List.of("interpolate", file);
    }

    /** Takes a ball as x, y, z and radius. */
    private static void paint(ShortProcessor plane, double[] ball, int z, int value) {
        double squared = ball[3] * ball[3] - (z - ball[2]) * (z - ball[2]);
        for (int y = (int) ball[1] - 9; y <= ball[1] + 9 && squared > 0; y++) {
            for (int x = (int) ball[0] - 9; x <= ball[0] + 9; x++) {
                if (Math.pow(x + 0.5 - ball[0], 2) + Math.pow(y + 0.5 - ball[1], 2) < squared) {
                    plane.set(x, y, value);
                }
            }
        }
    }
}
