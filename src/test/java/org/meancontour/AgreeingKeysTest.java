package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;

/** Between two keys that nearly agree, the fill nearly agrees with both, whatever their topology. */
class AgreeingKeysTest {
    private static final int SIDE = 96;
    private static final int SLICES = 5;
    private static final int SEEDS = 5;

    /** Untidy scenes that change little from the first slice to the last. */
    enum Untidy {
        /** Smoothed noise, cut at a level. Its parts merge and its holes open. */
        PORES {
            @Override
            LabelStack.Painter painter(Random random) {
                Noise noise = Noise.of(random);
                double level = random.nextDouble(-0.4, 0.4);
                return (x, y, z) -> noise.at(x, y, z) > level ? 1 : 0;
            }
        },
        /** A solid block with pores that are much finer than it is wide. */
        SPONGE {
            @Override
            LabelStack.Painter painter(Random random) {
                Noise noise = Noise.of(random);
                return (x, y, z) -> Math.min(x, y) > 3 && noise.at(2 * x, 2 * y, z / SLICES) < 1.5 ? 1 : 0;
            }
        },
        /** Three such labels and a background, wound round each other. */
        MARBLE {
            @Override
            LabelStack.Painter painter(Random random) {
                List<Noise> noises = Lists.map(Lists.indices(4), i -> Noise.of(random));
                return (x, y, z) ->
                        Lists.best(Lists.indices(4), i -> noises.get(i).at(x, y, z));
            }
        },
        /** Membranes with a cut of 2 px that lies elsewhere on the last slice. */
        CUT_MEMBRANES {
            @Override
            LabelStack.Painter painter(Random random) {
                Cells cells = Cells.of(random);
                double width = random.nextDouble(3, 6);
                int[] cuts = random.ints(2, 10, SIDE - 10).toArray();
                return (x, y, z) -> cells.toWall(x, y) < width && Math.abs(x - cuts[z / SLICES]) > 1 ? 1 : 0;
            }
        },
        /** Thick rings within each other, whose slits open, close and move. */
        SLIT_RINGS {
            @Override
            LabelStack.Painter painter(Random random) {
                double pitch = random.nextDouble(9, 16);
                double[] slits = random.doubles(12, -Math.PI, 2 * Math.PI).toArray();
                return (x, y, z) -> {
                    double radius = Math.hypot(x - SIDE / 2.0, y - SIDE / 2.0);
                    int ring = (int) (radius / pitch);
                    double toSlit = radius
                            * Math.abs(Math.atan2(y - SIDE / 2.0, x - SIDE / 2.0) - slits[ring % 6 * 2 + z / SLICES]);
                    return ring < 3 && radius % pitch < 0.7 * pitch && toSlit > 1 ? 1 : 0;
                };
            }
        },
        /** Cells with seams of background between them, which are closed here and there. */
        SEAMED_CELLS {
            @Override
            LabelStack.Painter painter(Random random) {
                Cells cells = Cells.of(random);
                Noise noise = Noise.of(random);
                return (x, y, z) -> cells.toWall(x, y) < 2 && noise.at(x, y, z) < 1 ? 0 : cells.at(x, y);
            }
        };

        abstract LabelStack.Painter painter(Random random);
    }

    /** A sum of plane waves with a spread of 1, which drift slowly along the stack. */
    private record Noise(List<double[]> waves) {
        static Noise of(Random random) {
            double grain = random.nextDouble(2.5, 5);
            return new Noise(Lists.map(Lists.indices(24), i -> new double[] {
                random.nextGaussian() / grain,
                random.nextGaussian() / grain,
                random.nextGaussian() / 14,
                random.nextDouble(2 * Math.PI)
            }));
        }

        double at(double x, double y, int z) {
            return Lists.sum(waves, wave -> Math.sin(wave[0] * x + wave[1] * y + wave[2] * z + wave[3]))
                    * Math.sqrt(2.0 / waves.size());
        }
    }

    /** The Voronoi cells of some sites. */
    private record Cells(List<Vec> sites) {
        static Cells of(Random random) {
            return new Cells(Lists.map(
                    Lists.indices(random.nextInt(5, 14)),
                    i -> new Vec(random.nextDouble(SIDE), random.nextDouble(SIDE))));
        }

        int at(double x, double y) {
            return 1 + sites.indexOf(Lists.best(sites, site -> -site.distance(new Vec(x, y))));
        }

        double toWall(double x, double y) {
            double[] distances = Lists.numbers(sites, site -> site.distance(new Vec(x, y)));
            Arrays.sort(distances);
            return distances[1] - distances[0];
        }
    }

    private static LabelStack keys(Untidy kind, long seed) {
        LabelStack.Painter painter = kind.painter(new Random(seed));
        return LabelStack.of(SIDE, SIDE, SLICES, (x, y, z) -> z == 1 || z == SLICES ? painter.at(x, y, z) : 0);
    }

    /** One composite for each value and key. */
    private static List<Roi> composites(LabelStack keys) {
        List<Roi> rois = new ArrayList<>();
        for (int z : new int[] {1, SLICES}) {
            ImageProcessor plane = keys.image().getStack().getProcessor(z);
            for (int value : Arrays.stream(keys.slice(z))
                    .filter(each -> each > 0)
                    .distinct()
                    .toArray()) {
                plane.setThreshold(value, value, ImageProcessor.NO_LUT_UPDATE);
                rois.add(Shapes.named("region " + value, Shapes.on(z, new ThresholdToSelection().convert(plane))));
            }
        }
        return rois;
    }

    /** Of the pixels on which the keys agree, a fill may change 1.5 % of their area, and 5 % of their difference. */
    private static void assertAgrees(LabelStack keys, ImagePlus filled, boolean sameValues) {
        int[] first = keys.slice(1);
        int[] last = keys.slice(SLICES);
        long area = Arrays.stream(first).filter(value -> value > 0).count();
        long difference = IntStream.range(0, first.length)
                .filter(i -> first[i] != last[i])
                .count();
        for (int z = 2; z < SLICES; z++) {
            ImageProcessor plane = filled.getStack().getProcessor(z);
            long changed = IntStream.range(0, first.length)
                    .filter(i -> first[i] == last[i]
                            && (sameValues ? plane.get(i) != first[i] : (plane.get(i) > 0) != (first[i] > 0)))
                    .count();
            assertTrue(
                    changed <= 0.015 * area + 0.05 * difference,
                    changed + " of " + area + " pixels changed on slice " + z + ", where the keys differ in "
                            + difference);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPaintedStackKeepsWhatItsKeysAgreeOn(Untidy kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            LabelStack keys = keys(kind, seed);
            ImagePlus filled = MeanContour.interpolate(Input.ofLabels(keys.image()), Options.parse("background=0"))
                    .labels();
            assertAgrees(keys, filled, Arrays.stream(keys.slice(1)).anyMatch(value -> value > 1));
        }
    }

    @ParameterizedTest
    @EnumSource
    void roisKeepWhatTheirKeysAgreeOn(Untidy kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            LabelStack keys = keys(kind, seed);
            assertAgrees(
                    keys,
                    MeanContour.interpolate(composites(keys), keys.image(), "").labels(),
                    false);
        }
    }
}
