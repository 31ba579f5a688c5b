package org.meancontour.files.format.scan;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Streams;
import org.meancontour.model.drawing.Affine;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.geometry.Units;
import org.meancontour.model.geometry.Vec3;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Words;

/** The text at the start of a NRRD file. */
final class NrrdHeader {
    private static final Pattern VECTOR = Pattern.compile("none|\\([^)]*\\)");

    /** What programs add, such as Slicer's segments. */
    final Map<String, String> custom = new LinkedHashMap<>();

    final int[] sizes;

    /** The axis that is not in space, which is the first or the last; or -1. */
    final int extraAxis;

    private final Map<String, String> fields = new HashMap<>();
    private final List<String> directions = new ArrayList<>();
    private int length;

    /** Reads up to the blank line. */
    NrrdHeader(InputStream in) throws IOException {
        if (!line(in).startsWith("NRRD000")) {
            throw new Refusal("it is no NRRD file");
        }
        for (String line = line(in); !line.isEmpty(); line = line(in)) {
            int colon = line.indexOf(':');
            if (colon > 0 && line.startsWith(":=", colon)) {
                custom.put(line.substring(0, colon), line.substring(colon + 2));
            } else if (colon > 0 && !line.startsWith("#")) {
                fields.put(
                        line.substring(0, colon).replace(" ", "").toLowerCase(Locale.ROOT),
                        line.substring(colon + 1).trim());
            }
        }
        sizes = Arrays.stream(words("sizes")).mapToInt(Integer::parseInt).toArray();
        if (sizes.length < 2 || sizes.length > 4) {
            throw new Refusal("it has " + sizes.length + " axes, and 2 to 4 are supported");
        }
        for (Matcher vector = VECTOR.matcher(get("spacedirections")); vector.find(); ) {
            directions.add(vector.group());
        }
        extraAxis = isExtra(0) ? 0 : sizes.length == 4 || isExtra(sizes.length - 1) ? sizes.length - 1 : -1;
        if (sizes.length == 4 && (isExtra(1) || isExtra(2))) {
            throw new Refusal("its axes in space do not follow each other");
        }
    }

    private String line(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
            Limits.check(++length, Limits.ROI_BYTES, "or more bytes in its header");
            if (next != '\r') {
                line.write(next);
            }
        }
        return new String(line.toByteArray(), StandardCharsets.UTF_8);
    }

    /** Takes a name without its spaces. */
    String get(String field) {
        return fields.getOrDefault(field, "");
    }

    private String[] words(String field) {
        return get(field).split("\\s+", -1);
    }

    String kind(int axis) {
        return axis >= 0 && axis < words("kinds").length ? words("kinds")[axis] : "";
    }

    private boolean isExtra(int axis) {
        return (axis < directions.size() && directions.get(axis).equals("none"))
                || !kind(axis).matches("|domain|space|none|\\?+");
    }

    private List<Integer> spaceAxes() {
        return Lists.filter(Lists.indices(sizes.length), axis -> axis != extraAxis);
    }

    int[] spaceSizes() {
        List<Integer> axes = spaceAxes();
        return IntStream.range(0, 3)
                .map(i -> i < axes.size() ? sizes[axes.get(i)] : 1)
                .toArray();
    }

    /** The unit of length of the first axis; "" if the file has no geometry. */
    String unit() {
        return directions.isEmpty() && get("spacings").isEmpty() ? "" : units().isEmpty() ? "mm" : units().get(0);
    }

    private List<String> units() {
        return Lists.filter(Arrays.asList((get("spaceunits") + get("units")).split("\"", -1)), unit -> !unit.trim()
                .isEmpty());
    }

    /** The factor that takes one coordinate in space to the unit of the first. */
    private double toUnit(int coordinate) {
        double ratio = coordinate < units().size() ? Units.ratio(units().get(coordinate), unit()) : 1;
        return Double.isNaN(ratio) ? 1 : ratio;
    }

    /** Whether it gives the size of its voxels twice, in ways that differ. */
    boolean hasTwoSpacings() {
        List<Integer> axes = spaceAxes();
        for (int i = 0; i < axes.size() && !directions.isEmpty() && axes.get(i) < words("spacings").length; i++) {
            String stated = words("spacings")[axes.get(i)];
            if (stated.matches("[\\d.]+")
                    && Math.abs(Double.parseDouble(stated) * toUnit(i) / affine().step(i) - 1) > 1e-3) {
                return true;
            }
        }
        return false;
    }

    private static Vec3 vector(String text) {
        return Vec3.of(Arrays.copyOf(numbers(text.replaceAll("[()]", ""), ","), 3), 0);
    }

    private static double[] numbers(String text, String separator) {
        return Arrays.stream(text.trim().split(separator, -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** From one voxel to the next, along the first, second or third axis in space. */
    private Vec3 step(int index) {
        Vec3 unit = Affine.scaling(1, 1, 1).column(index);
        if (index >= spaceAxes().size() || unit().isEmpty()) {
            return unit;
        }
        int axis = spaceAxes().get(index);
        return directions.isEmpty()
                ? unit.times(Double.parseDouble(words("spacings")[axis].replaceAll("(?i)nan", "1")))
                : vector(directions.get(axis));
    }

    Affine affine() {
        Vec3 origin = vector(get("spaceorigin").isEmpty() ? "0" : get("spaceorigin"));
        Affine affine = Affine.of(i -> i == 3 ? origin : step(i));
        String early = custom.get("Segmentation_Extent");
        if (early != null && get("space").isEmpty()) {
            // Early Slicer files are in RAS, and give the origin of the scan that they are cropped
            // from.
            double[] extent = numbers(early, "\\s+");
            return affine.from(extent[0], extent[2], extent[4], 1);
        }
        String space = get("space").toLowerCase(Locale.ROOT);
        boolean right = space.startsWith("r") && !space.contains("handed");
        return affine.times(1, toUnit(1), toUnit(2))
                .times(right ? 1 : -1, right || space.matches("las.*|left-anterior.*") ? 1 : -1, 1);
    }

    /** The voxels that follow in a stream. */
    Voxels voxels(InputStream stream) throws IOException {
        for (int skip = Integer.parseInt("0" + get("lineskip")); skip > 0; skip--) {
            Limits.check(++length, Limits.ROI_BYTES, "or more bytes in its header");
            line(stream);
        }
        Voxels voxels = new Voxels(spaceSizes(), extraAxis < 0 ? 1 : sizes[extraAxis]);
        String encoding = get("encoding").toLowerCase(Locale.ROOT);
        if (encoding.matches("ascii|te?xt")) {
            return voxels.read(numbers -> readText(stream, numbers), extraAxis == 0);
        }
        if (!encoding.matches("raw|gz(ip)?")) {
            throw new Refusal("its encoding is '" + encoding.replaceFirst("^bz2$", "bzip2")
                    + "', and only raw, gzip and text are read");
        }
        if (get("byteskip").startsWith("-")) {
            throw new Refusal("it does not say where its voxels start");
        }
        try (InputStream in = encoding.equals("raw") ? stream : Streams.unpacked(stream)) {
            Streams.next(in, Long.parseLong("0" + get("byteskip")));
            voxels.read(
                    Voxels.binary(
                            in,
                            VoxelType.ofNrrd(get("type")),
                            get("endian").equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                            1,
                            0),
                    extraAxis == 0);
            Streams.finish(in);
        }
        return voxels;
    }

    private static void readText(InputStream in, double[] numbers) throws IOException {
        StringBuilder word = new StringBuilder();
        for (int count = 0; count < numbers.length; ) {
            int next = in.read();
            if (next > ' ' && next != ',' && word.length() < 100) {
                word.append((char) next);
            } else if (word.length() > 0) {
                numbers[count++] = Double.parseDouble(word.toString());
                word.setLength(0);
            } else if (next < 0) {
                throw new EOFException();
            }
        }
    }

    /**
     * The header of labels, without its blank line. Takes the kind and size of a further axis,
     * which comes first.
     */
    static String of(LabelScan scan, String kind, int count, boolean consensus) {
        Affine lps = scan.affine.times(-1, -1, 1);
        List<String> vectors =
                Lists.map(Lists.indices(4), i -> describe(lps.column(i).plus(Vec3.ZERO)));
        boolean more = count > 1;
        String unit = " \"" + scan.unit + "\"";
        return String.join(
                "\n",
                "NRRD0004",
                "# " + (consensus ? Format.CONSENSUS : "Mean Contour"),
                "type: " + Words.of(scan.type),
                "dimension: " + (more ? 4 : 3),
                "space: left-posterior-superior",
                "sizes: " + (more ? count + " " : "") + scan.size(0) + " " + scan.size(1) + " " + scan.size(2),
                "space directions: " + (more ? "none " : "") + String.join(" ", vectors.subList(0, 3)),
                "kinds: " + (more ? kind + " " : "") + "domain domain domain",
                "endian: little",
                "encoding: gzip",
                "space origin: " + vectors.get(3),
                scan.unit.isEmpty() ? "" : "space units:" + unit + unit + unit + "\n");
    }

    private static String describe(Vec3 vector) {
        return "(" + vector.x + "," + vector.y + "," + vector.z + ")";
    }
}
