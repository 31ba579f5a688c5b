package org.meancontour.files.format.raster;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Placement;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Units;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

/** What the description of a TIFF says of its planes. ImageJ, OME, SCIFIO and tifffile each have a dialect. */
final class TiffDescription {
    private static final int CENTIMETRES = 3;
    private static final Pattern SHAPE = Pattern.compile("(?:\"shape\":\\s*\\[|^shape=\\()([\\d, ]{1,200})[\\])]");
    private static final Pattern FIELD =
            Pattern.compile("\"(axes|unit|spacing)\":\\s*(?:\"([^\"]*)\"|(\\d[\\d.eE+-]*))");

    /** The axes other than X and Y, the slowest first: C, Z or T for each, with Z also for one that is not named. */
    final StringBuilder letters = new StringBuilder();

    final List<Integer> sizes = new ArrayList<>();

    /** Letters that were stated for axes in another order than ours, such as YXZ; or "". */
    String otherOrder = "";

    /** The planes on each page, if they are stored as its samples. */
    final int perPage;

    /** Whether a single page may stand for all planes, which then follow each other in the file. */
    boolean mayOmitPages;

    Spacing spacing;
    boolean statesZStep;
    Placement placement = Placement.NONE;

    /** What ImageJ adds to stored pixels to get signed ones. */
    long offset;

    Optional<OmeXml> ome = Optional.empty();
    private final Properties fields = new Properties();
    private final TiffFile.Tags first;

    /** Takes the first page, and the number of pages. */
    TiffDescription(String text, TiffFile.Tags first, int pages) throws IOException {
        this.first = first;
        Matcher shape = SHAPE.matcher(text);
        boolean isOme = text.replace("\uFEFF", "").startsWith("<") && text.contains("OME");
        boolean shaped = !isOme && shape.find();
        if (text.startsWith("ImageJ") || text.startsWith("SCIFIO")) {
            fields.load(new StringReader(text));
        }
        for (Matcher field = FIELD.matcher(text); shaped && field.find(); ) {
            fields.load(new StringReader(field.group(1) + "=" + field.group(field.group(2) == null ? 3 : 2)));
        }
        int samples = (int) first.number(TiffPage.SAMPLES, 1);
        boolean colour = samples >= 3
                && first.number(TiffPage.BITS, 1) == 8
                && (!shaped || field("axes", "").contains("S"));
        perPage = first.number(TiffPage.PLANAR, 1) == 2 && !colour ? samples : 1;
        int inPixel = perPage == 1 ? samples : 1;
        spacing = byResolution();
        statesZStep = fields.containsKey("spacing");
        if (fields.containsKey("lengths")) {
            readScifio(inPixel);
        } else if (text.startsWith("ImageJ") || text.startsWith("SCIFIO")) {
            readImageJ(pages);
        } else if (isOme) {
            readOme(new OmeXml(text.replace("\uFEFF", "")), inPixel);
        } else if (shaped) {
            readShape(Lists.map(items(shape.group(1)), Integer::valueOf), inPixel > 1);
        }
        if (sizes.stream().allMatch(size -> size == 1) && (shaped || sizes.isEmpty()) && pages * perPage > 1) {
            add('Z', pages * perPage);
        }
    }

    private static List<String> items(String list) {
        return Arrays.asList(list.trim().replaceFirst(",$", "").split("\\s*,\\s*", -1));
    }

    private String field(String key, String standard) {
        return fields.getProperty(key, standard);
    }

    private double number(String key, int standard) {
        return Double.parseDouble(field(key, String.valueOf(standard)));
    }

    private void add(char letter, int size) {
        letters.append(letter == 'C' || letter == 'T' ? letter : 'Z');
        sizes.add(size);
    }

    private void readImageJ(int pages) throws IOException {
        int planes = pages > 1 ? pages * perPage : Math.max(perPage, (int) number("images", 1));
        add('T', (int) number("frames", 1));
        add('Z', number("channels", 1) * number("frames", 1) == 1 ? planes : (int) number("slices", 1));
        add('C', (int) number("channels", 1));
        mayOmitPages = true;
        statesZStep = true;
        Vec origin = new Vec(number("xorigin", 0), number("yorigin", 0));
        placement = Placement.plain(origin, number("zorigin", 0), number("finterval", 0), field("tunit", "sec"));
        boolean shifted = number("c0", 0) == Short.MIN_VALUE && number("c1", 0) == 1;
        offset = shifted && first.number(TiffPage.FORMAT, 1) == 1 ? Short.MIN_VALUE : 0;
    }

    private void readOme(OmeXml xml, int inPixel) {
        ome = Optional.of(xml);
        for (char axis : xml.axes().toCharArray()) {
            add(axis, axis == 'C' ? Math.max(1, xml.size(axis) / inPixel) : xml.size(axis));
        }
        spacing = xml.statesSize('X') ? xml.spacing() : spacing;
        statesZStep = xml.statesSize('X') && xml.statesSize('Z');
        placement = xml.placement();
    }

    /** SCIFIO lists all axes, the fastest first. Its tags of resolution are in cm whatever its unit, and mean nothing. */
    private void readScifio(int inPixel) {
        List<String> names = items(field("axes", ""));
        List<String> lengths = items(field("lengths", ""));
        for (int i = names.size() - 1; i >= 0; i--) {
            int size = Integer.parseInt(lengths.get(i));
            String name = names.get(i);
            if (!name.matches("X|Y")) {
                add(
                        name.equals("Time") ? 'T' : name.equals("Channel") ? 'C' : 'Z',
                        name.equals("Channel") ? Math.max(1, size / inPixel) : size);
            }
        }
        String unit = ofAxis("X", "units", "");
        spacing = ImageGrid.spacing(
                scale("X"), scale("Y"), scale("Z"), unit, ofAxis("Y", "units", unit), ofAxis("Z", "units", unit));
        statesZStep = scale("Z") != 1 || !ofAxis("Z", "units", "").isEmpty();
        String time = ofAxis("Time", "units", "");
        placement = time.isEmpty() ? Placement.NONE : Placement.plain(Vec.ZERO, 0, scale("Time"), time);
    }

    /** An axis's item in one of SCIFIO's lists. */
    private String ofAxis(String axis, String list, String standard) {
        int index = items(field("axes", "")).indexOf(axis);
        List<String> values = items(field(list, ""));
        return index < 0 || index >= values.size() || values.get(index).matches("|null") ? standard : values.get(index);
    }

    private double scale(String axis) {
        return Double.parseDouble(ofAxis(axis, "scales", "1"));
    }

    /** Takes what tifffile notes: the array's shape, and perhaps a letter for each axis. */
    private void readShape(List<Integer> shape, boolean colour) {
        String named = field("axes", "");
        int end = shape.size();
        while (end > 2 && shape.get(end - 1) == 1 && !named.endsWith("X")) {
            end--;
        }
        int outer = end - (colour ? 3 : 2);
        if (!named.isEmpty() && (named.length() != shape.size() || !named.startsWith("YX", outer))) {
            otherOrder = named;
        }
        for (int i = 0; i < outer; i++) {
            add(i < named.length() ? named.charAt(i) : 'Z', shape.get(i));
        }
        mayOmitPages = true;
    }

    /** Outside ImageJ's files, inches are a print resolution that says nothing of the specimen. */
    private Spacing byResolution() throws IOException {
        boolean metric = first.number(TiffPage.RESOLUTION_UNIT, 1) == CENTIMETRES;
        String unit = field("unit", metric ? "cm" : "");
        double ratio = metric ? Units.ratio("cm", unit) : 1;
        double scale = Double.isNaN(ratio) ? 1 : ratio;
        double x = scale * pixelSize(TiffPage.X_RESOLUTION);
        double y = scale * pixelSize(TiffPage.Y_RESOLUTION);
        return unit.isEmpty()
                ? Spacing.PIXELS
                : ImageGrid.spacing(
                        x, y, Math.abs(number("spacing", 1)), unit, field("yunit", unit), field("zunit", unit));
    }

    private double pixelSize(int tag) throws IOException {
        ByteBuffer ratio = first.bytes(tag);
        return ratio.remaining() < 8 ? 1 : 1 / (TiffFile.unsigned(ratio, 4) / (double) TiffFile.unsigned(ratio, 4));
    }

    /** The size of the axes that have a letter. */
    int size(char letter) {
        double size = 1;
        for (int i = 0; i < sizes.size(); i++) {
            size *= letters.charAt(i) == letter ? sizes.get(i) : 1;
        }
        return (int) size;
    }

    /** Whether several axes would be the slices. */
    boolean isAmbiguous() {
        List<Integer> used = Lists.filter(Lists.indices(sizes.size()), i -> sizes.get(i) != 1);
        return Lists.distinct(used, letters::charAt).size() < used.size();
    }

    /** The index of a plane in the order of the axes. */
    int index(Plane plane) {
        int index = 0;
        for (int i = 0; i < sizes.size(); i++) {
            int place = letters.charAt(i) == 'C' ? plane.c : letters.charAt(i) == 'Z' ? plane.z : plane.t;
            index = sizes.get(i) == 1 ? index : index * sizes.get(i) + place - 1;
        }
        return index;
    }
}
