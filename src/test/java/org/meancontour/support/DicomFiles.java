package org.meancontour.support;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Small DICOM files, built byte by byte in one of the two little-endian encodings. */
public record DicomFiles(boolean explicit) {
    public static final String PATIENT = "Phantom^Synthetic";
    private static final String FRAME = "1.2.3.44";

    /** A contour of a structure, as x, y and z of each point in mm. */
    public record Contour(String structure, String type, double... points) {
        /** A square on an axial plane. */
        public static Contour square(String structure, double x, double y, double side, double z) {
            return new Contour(
                    structure, "CLOSED_PLANAR", x, y, z, x + side, y, z, x + side, y + side, z, x, y + side, z);
        }

        public String text() {
            return numbers(points);
        }
    }

    private static String numbers(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value))
                .collect(Collectors.joining("\\"));
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    private byte[] element(int tag, String type, byte[] value) {
        ByteBuffer out = ByteBuffer.allocate(12 + value.length).order(ByteOrder.LITTLE_ENDIAN);
        out.putShort((short) (tag >>> 16)).putShort((short) tag);
        if (!explicit || type.isEmpty()) {
            out.putInt(value.length);
        } else if (type.matches("SQ|OW")) {
            out.put(type.getBytes(US_ASCII)).putShort((short) 0).putInt(value.length);
        } else {
            out.put(type.getBytes(US_ASCII)).putShort((short) value.length);
        }
        return Arrays.copyOf(out.put(value).array(), out.position());
    }

    private byte[] text(int tag, String type, Object value) {
        String text = value.toString();
        return element(tag, type, (text.length() % 2 == 0 ? text : text + " ").getBytes(StandardCharsets.ISO_8859_1));
    }

    private byte[] word(int tag, int value) {
        return element(tag, "US", new byte[] {(byte) value, (byte) (value >> 8)});
    }

    private byte[] sequence(int tag, List<byte[]> items) {
        return element(
                tag,
                "SQ",
                join(items.stream().map(item -> element(0xFFFEE000, "", item)).toArray(byte[][]::new)));
    }

    private byte[] file(byte[]... elements) {
        byte[] syntax =
                new DicomFiles(true).text(0x00020010, "UI", explicit ? "1.2.840.10008.1.2.1" : "1.2.840.10008.1.2");
        return join(new byte[128], "DICM".getBytes(US_ASCII), syntax, join(elements));
    }

    /** The structures are numbered 10, 20 and so on, in the order in which they are first named. */
    public byte[] structureSet(List<Contour> contours) {
        List<byte[]> entries = new ArrayList<>();
        List<byte[]> sets = new ArrayList<>();
        for (String name : contours.stream().map(Contour::structure).distinct().toList()) {
            int number = 10 * (entries.size() + 1);
            entries.add(
                    join(text(0x30060022, "IS", number), text(0x30060024, "UI", FRAME), text(0x30060026, "LO", name)));
            List<byte[]> items = contours.stream()
                    .filter(each -> each.structure.equals(name))
                    .map(this::item)
                    .toList();
            sets.add(join(
                    text(0x3006002A, "IS", "10\\200\\30"),
                    sequence(0x30060040, items),
                    text(0x30060084, "IS", number)));
        }
        return file(
                text(0x00080016, "UI", "1.2.840.10008.5.1.4.1.1.481.3"),
                text(0x00100010, "PN", PATIENT),
                sequence(0x30060020, entries),
                sequence(0x30060039, sets));
    }

    private byte[] item(Contour contour) {
        return join(
                text(0x30060042, "CS", contour.type),
                text(0x30060046, "IS", contour.points.length / 3),
                text(0x30060050, "DS", contour.text()));
    }

    /** Writes blank axial slices of 40 x 40 pixels of 2 mm, with the centre of the first pixel at x = y = -9. */
    public Path series(Path folder, double... heights) throws IOException {
        return series(folder, Map.of(), heights);
    }

    /** The same with further or other texts, by their tags. Each character of those is one byte. */
    public Path series(Path folder, Map<Integer, String> texts, double... heights) throws IOException {
        Files.createDirectories(folder);
        for (int k = 0; k < heights.length; k++) {
            Map<Integer, String> all = new HashMap<>(Map.of(
                    0x00080016,
                    "1.2.840.10008.5.1.4.1.1.2",
                    0x00080018,
                    "1.2.3.5." + (10 + k),
                    0x00080060,
                    "CT",
                    0x00100010,
                    PATIENT,
                    0x0020000E,
                    "1.2.3.55",
                    0x00200013,
                    "" + (k + 1),
                    0x00200032,
                    numbers(-9, -9, heights[k]),
                    0x00200037,
                    numbers(1, 0, 0, 0, 1, 0),
                    0x00200052,
                    FRAME,
                    0x00280030,
                    "2\\2"));
            all.putAll(texts);
            Map<Integer, byte[]> elements = new TreeMap<>(Map.of(
                    0x00280010,
                    word(0x00280010, 40),
                    0x00280011,
                    word(0x00280011, 40),
                    0x00280100,
                    word(0x00280100, 16),
                    0x7FE00010,
                    element(0x7FE00010, "OW", new byte[2 * 40 * 40])));
            all.forEach((tag, value) -> elements.put(tag, text(tag, "LO", value)));
            Files.write(
                    folder.resolve("IM" + (100 + k) + ".dcm"),
                    file(elements.values().toArray(byte[][]::new)));
        }
        return folder;
    }
}
