package org.meancontour.accuracy;

import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.GaussianBlur3D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.meancontour.support.LabelStack;

/** Synthetic label stacks with a known truth, one for each kind of shape. A seed gives one stack of a kind. */
public enum Phantom {
    /** A few large, slanted bodies, each with a value of its own. */
    COMPACT {
        @Override
        LabelStack.Painter painter(Random random) {
            List<Body> bodies = Body.scattered(random, 5, 15, 22);
            return (x, y, z) -> Body.holding(bodies, x, y, z, 1);
        }
    },
    /** A mask of many small cells, most of which begin and end between two keys. */
    ENDING {
        @Override
        LabelStack.Painter painter(Random random) {
            List<Body> bodies = Body.scattered(random, 90, 4, 7);
            return (x, y, z) -> Math.min(1, Body.holding(bodies, x, y, z, 1));
        }
    },
    /** Organs of value 1, each round a lesion of value 2. */
    NESTED {
        @Override
        LabelStack.Painter painter(Random random) {
            List<Body> bodies = Body.scattered(random, 5, 15, 22);
            return (x, y, z) ->
                    Body.holding(bodies, x, y, z, 0.55) > 0 ? 2 : Math.min(1, Body.holding(bodies, x, y, z, 1));
        }
    },
    /** Cells that fill the stack, each with a value of its own. */
    PACKED {
        @Override
        LabelStack.Painter painter(Random random) {
            List<Body> seeds = Body.scattered(random, 45, 8, 8);
            return (x, y, z) -> {
                int nearest = 0;
                for (int i = 1; i < seeds.size(); i++) {
                    nearest =
                            seeds.get(i).distance(x, y, z) < seeds.get(nearest).distance(x, y, z) ? i : nearest;
                }
                return nearest + 1;
            };
        }
    },
    /** A mask of the membranes, 4 px wide, between columns that each drift their own way. */
    THIN {
        @Override
        LabelStack.Painter painter(Random random) {
            double[][] columns = new double[9][];
            for (int i = 0; i < columns.length; i++) {
                columns[i] = new double[] {
                    (i % 3 + random.nextDouble(0.3, 0.7)) * SIDE / 3,
                    (i / 3 + random.nextDouble(0.3, 0.7)) * SIDE / 3,
                    random.nextDouble(2 * Math.PI)
                };
            }
            return (x, y, z) -> {
                double nearest = Double.MAX_VALUE;
                double second = Double.MAX_VALUE;
                for (double[] column : columns) {
                    double angle = column[2] + z / 7.0;
                    double distance =
                            Math.hypot(x - column[0] - 8 * Math.cos(angle), y - column[1] - 8 * Math.sin(angle));
                    second = Math.min(second, Math.max(nearest, distance));
                    nearest = Math.min(nearest, distance);
                }
                return second - nearest < 4 ? 1 : 0;
            };
        }
    },
    /** A mask of vessels that run through the stack, and fork twice on the way. */
    BRANCHED {
        @Override
        LabelStack.Painter painter(Random random) {
            double heading = random.nextDouble(Math.PI);
            double firstFork = random.nextDouble(2, 6);
            double secondFork = random.nextDouble(11, 15);
            return (x, y, z) -> {
                double along = (x - SIDE / 2.0) * Math.cos(heading) + (y - SIDE / 2.0) * Math.sin(heading);
                double across = (y - SIDE / 2.0) * Math.cos(heading) - (x - SIDE / 2.0) * Math.sin(heading);
                double distance = Math.hypot(
                        Math.abs(along) - 1.4 * Math.max(0, z - firstFork),
                        Math.abs(across) - 1.7 * Math.max(0, z - secondFork));
                return distance < 13 - 0.25 * z ? 1 : 0;
            };
        }
    };

    private static final int SIDE = 112;
    private static final int SLICES = 25;

    /** A slanted ellipsoid. Slices are thicker than pixels are wide. */
    private record Body(double x, double y, double z, double radius, double stretch, double slantX, double slantY) {
        private static final double THICKNESS = 1.5;

        static List<Body> scattered(Random random, int count, double least, double most) {
            List<Body> bodies = new ArrayList<>();
            for (int attempt = 0; attempt < 50 * count && bodies.size() < count; attempt++) {
                double radius = least + (most - least) * random.nextDouble();
                Body body = new Body(
                        random.nextDouble(radius, SIDE - radius),
                        random.nextDouble(radius, SIDE - radius),
                        random.nextDouble(1, SLICES),
                        radius,
                        random.nextDouble(0.85, 1.15),
                        random.nextDouble(-0.5, 0.5),
                        random.nextDouble(-0.5, 0.5));
                if (bodies.stream()
                        .allMatch(other -> other.distance(body.x, body.y, body.z) > other.radius + radius + 2)) {
                    bodies.add(body);
                }
            }
            return bodies;
        }

        /** The number, from 1, of the body that holds a point within a share of its radius; or else 0. */
        static int holding(List<Body> bodies, double x, double y, double z, double share) {
            for (int i = 0; i < bodies.size(); i++) {
                if (bodies.get(i).distance(x, y, z) < share * bodies.get(i).radius) {
                    return i + 1;
                }
            }
            return 0;
        }

        double distance(double toX, double toY, double toZ) {
            double dx = (toX - x - slantX * (toZ - z)) * stretch;
            double dy = (toY - y - slantY * (toZ - z)) / stretch;
            double dz = (toZ - z) * THICKNESS;
            return Math.sqrt(dx * dx + dy * dy + dz * dz);
        }
    }

    abstract LabelStack.Painter painter(Random random);

    /** The stack with all its slices painted. It is gently warped, so that no shape is a perfect one. */
    public LabelStack truth(long seed) {
        return warped(seed, 0, 0);
    }

    /** The truth as a synthetic rater would paint it, whose hand strays smoothly by up to so many pixels. */
    public LabelStack warped(long seed, long rater, double stray) {
        Random random = new Random(seed * 31 + ordinal());
        LabelStack.Painter painter = painter(random);
        double[] own = random.doubles(4, 0, 2 * Math.PI).toArray();
        double[] hand = new Random(rater * 7919 + seed)
                .doubles(5, 0, 2 * Math.PI)
                .skip(1)
                .toArray();
        return LabelStack.of(
                SIDE,
                SIDE,
                SLICES,
                (x, y, z) -> painter.at(
                        x + 1.2 * wave(y / 7, x / 11 + z / 5.0, own, 0) + stray * wave(y / 5, x / 9 + z, hand, 0),
                        y + 1.2 * wave(x / 7, y / 11 + z / 5.0, own, 2) + stray * wave(x / 5, y / 9 + z, hand, 2),
                        z));
    }

    /** One body that strays, and grows and loses lobes, faster than keys can tell. Only its image shows how. */
    public static LabelStack wandering(Random random) {
        double radius = random.nextDouble(10, 34);
        double stray = random.nextDouble(0.5) * radius;
        double lobes = random.nextDouble(0.3);
        int count = 3 + random.nextInt(4);
        double[] phases = random.doubles(4, 0, 2 * Math.PI).toArray();
        return LabelStack.of(SIDE, SIDE, SLICES, (x, y, z) -> {
            double dx = x - SIDE / 2.0 - stray * Math.sin(0.4 * z + phases[0]);
            double dy = y - SIDE / 2.0 - stray * Math.sin(0.3 * z + phases[1]);
            double lobe = Math.sin(0.5 * z + phases[2]) * Math.sin(count * Math.atan2(dy, dx) + phases[3] * z / 3);
            return Math.hypot(dx, dy) < radius * (1 + lobes * lobe) ? 1 : 0;
        });
    }

    private static double wave(double u, double v, double[] phases, int first) {
        return (Math.sin(u + phases[first]) + Math.sin(v + phases[first + 1])) / 2;
    }

    /** An image as of dim fluorescence: blurred across slices too, unevenly stained, and with shot noise. */
    public static LabelStack hazyImageOf(LabelStack truth, long seed) {
        Random random = new Random(seed);
        ImagePlus glow = LabelStack.of(
                        SIDE,
                        SIDE,
                        SLICES,
                        (x, y, z) -> truth.at(x, y, z) == 0
                                ? 100
                                : (int) (700 + 300 * Math.sin(x / 4 + z) * Math.sin(y / 5 - z / 2.0)))
                .image();
        double blur = 1 + seed % 3;
        GaussianBlur3D.blur(glow, blur, blur, 0.7 * blur);
        ImageStack planes = glow.getStack();
        return LabelStack.of(SIDE, SIDE, SLICES, (x, y, z) -> {
            double light = planes.getVoxel((int) x, (int) y, z - 1);
            return (int) Math.max(0, light + 9 * Math.sqrt(light) * random.nextGaussian());
        });
    }

    /** A soft and noisy image of a truth, in which each value has a grey of its own. */
    public static LabelStack imageOf(LabelStack truth, long seed) {
        Random random = new Random(seed);
        return LabelStack.of(truth.width(), truth.height(), truth.slices(), (x, y, z) -> {
            double sum = 0;
            for (int k = 0; k < 9; k++) {
                int value = truth.at(
                        Math.max(0, Math.min(truth.width() - 1, x + k % 3 - 1)),
                        Math.max(0, Math.min(truth.height() - 1, y + k / 3 - 1)),
                        z);
                sum += value == 0 ? 100 : 160 + value * 47 % 110;
            }
            return (int) Math.max(0, sum / 9 + 18 * random.nextGaussian());
        });
    }
}
