package org.meancontour.model.raster;

import java.util.function.IntToDoubleFunction;

/**
 * Numbers on the nodes of a grid, row by row. Beyond its edges the nearest node's value goes on.
 */
public final class Raster {
    public final int width;
    public final int height;
    private final float[] values;

    public Raster(int width, int height) {
        this(width, height, new float[width * height]);
    }

    public Raster(int width, int height, float[] values) {
        this.width = width;
        this.height = height;
        this.values = values;
    }

    /** The numbers themselves, and no copy. */
    public float[] values() {
        return values;
    }

    /** One of the same size, with a value for each node's index. */
    public Raster like(IntToDoubleFunction value) {
        Raster other = new Raster(width, height);
        for (int i = 0; i < values.length; i++) {
            other.values[i] = (float) value.applyAsDouble(i);
        }
        return other;
    }

    /** Bilinear. */
    public float at(float x, float y) {
        float cx = x < 0 ? 0 : x > width - 1.001f ? width - 1.001f : x;
        float cy = y < 0 ? 0 : y > height - 1.001f ? height - 1.001f : y;
        int column = (int) cx;
        int row = (int) cy;
        float fx = cx - column;
        int i = row * width + column;
        float top = values[i] + fx * (values[i + 1] - values[i]);
        float bottom = values[i + width] + fx * (values[i + width + 1] - values[i + width]);
        return top + (cy - row) * (bottom - top);
    }

    /** Each node takes the value that lies so many times a displacement away. */
    public Raster warped(Raster dx, Raster dy, float times) {
        Raster other = new Raster(width, height);
        for (int y = 0, i = 0; y < height; y++) {
            for (int x = 0; x < width; x++, i++) {
                other.values[i] = at(x + times * dx.values[i], y + times * dy.values[i]);
            }
        }
        return other;
    }

    public Raster times(Raster other) {
        Raster product = new Raster(width, height);
        for (int i = 0; i < values.length; i++) {
            product.values[i] = values[i] * other.values[i];
        }
        return product;
    }

    public Raster times(double factor) {
        return mixed(factor, this, 0);
    }

    /** Returns a times this plus b times the other. */
    public Raster mixed(double a, Raster other, double b) {
        Raster sum = new Raster(width, height);
        float own = (float) a;
        float theirs = (float) b;
        for (int i = 0; i < values.length; i++) {
            sum.values[i] = own * values[i] + theirs * other.values[i];
        }
        return sum;
    }

    public double mean() {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    /** The standard deviation. */
    public double spread() {
        double mean = mean();
        double squares = 0;
        for (float value : values) {
            squares += (value - mean) * (value - mean);
        }
        return Math.sqrt(squares / values.length);
    }

    /** For signed distances: the share of a node's square that lies inside. */
    public float cover(int node) {
        float share = 0.5f - values[node];
        return share < 0 ? 0 : share > 1 ? 1 : share;
    }

    /** For signed distances: the area that only one of the two encloses. */
    public double areaBetween(Raster other) {
        double area = 0;
        for (int i = 0; i < values.length; i++) {
            area += Math.abs(cover(i) - other.cover(i));
        }
        return area;
    }

    /**
     * A Gaussian blur. Both passes add whole rows, which the JIT turns into vector instructions.
     */
    public Raster blurred(double sigma) {
        int reach = (int) Math.ceil(2.2 * sigma);
        float[] kernel = new float[2 * reach + 1];
        float total = 0;
        for (int k = -reach; k <= reach; k++) {
            kernel[k + reach] = (float) Math.exp(-k * k / (2 * sigma * sigma));
            total += kernel[k + reach];
        }
        for (int k = 0; k < kernel.length; k++) {
            kernel[k] /= total;
        }
        float[][] rows = new float[height][width];
        for (int y = 0; y < height; y++) {
            System.arraycopy(values, y * width, rows[y], 0, width);
        }
        float[][] done = convolved(transposed(convolved(rows, kernel)), kernel);
        Raster other = new Raster(width, height);
        for (int x = 0; x < width; x++) {
            for (int y = 0; y < height; y++) {
                other.values[y * width + x] = done[x][y];
            }
        }
        return other;
    }

    private static float[][] convolved(float[][] rows, float[] kernel) {
        float[][] result = new float[rows.length][rows[0].length];
        for (int y = 0; y < rows.length; y++) {
            for (int k = 0; k < kernel.length; k++) {
                add(rows[Math.max(0, Math.min(rows.length - 1, y + k - kernel.length / 2))], kernel[k], result[y]);
            }
        }
        return result;
    }

    private static void add(float[] from, float weight, float[] to) {
        for (int x = 0; x < to.length; x++) {
            to[x] += weight * from[x];
        }
    }

    private static float[][] transposed(float[][] rows) {
        float[][] columns = new float[rows[0].length][rows.length];
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < columns.length; x++) {
                columns[x][y] = rows[y][x];
            }
        }
        return columns;
    }

    /** Every other node of each row and column. */
    public Raster thinned() {
        Raster half = new Raster((width + 1) / 2, (height + 1) / 2);
        for (int y = 0, i = 0; y < height; y += 2) {
            for (int x = 0; x < width; x += 2) {
                half.values[i++] = values[y * width + x];
            }
        }
        return half;
    }

    /** Undoes {@link #thinned}, and multiplies by a factor. */
    public Raster doubled(Raster size, float factor) {
        Raster other = new Raster(size.width, size.height);
        for (int y = 0, i = 0; y < size.height; y++) {
            for (int x = 0; x < size.width; x++) {
                other.values[i++] = factor * at(x / 2f, y / 2f);
            }
        }
        return other;
    }

    /** The central difference along the rows; zero at their ends. */
    public Raster slopeX() {
        Raster slope = new Raster(width, height);
        for (int row = 0; row < values.length; row += width) {
            for (int i = row + 1; i < row + width - 1; i++) {
                slope.values[i] = (values[i + 1] - values[i - 1]) / 2;
            }
        }
        return slope;
    }

    public Raster slopeY() {
        Raster slope = new Raster(width, height);
        for (int i = width; i < values.length - width; i++) {
            slope.values[i] = (values[i + width] - values[i - width]) / 2;
        }
        return slope;
    }

    /** Shares an amount out among the four nodes round a point. */
    public void add(double x, double y, double amount) {
        double cx = Math.max(0, Math.min(width - 1.001, x));
        double cy = Math.max(0, Math.min(height - 1.001, y));
        double fx = cx - (int) cx;
        double fy = cy - (int) cy;
        int i = ((int) cy) * width + (int) cx;
        values[i] += (float) (amount * (1 - fx) * (1 - fy));
        values[i + 1] += (float) (amount * fx * (1 - fy));
        values[i + width] += (float) (amount * (1 - fx) * fy);
        values[i + width + 1] += (float) (amount * fx * fy);
    }
}
