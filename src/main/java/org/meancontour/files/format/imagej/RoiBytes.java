package org.meancontour.files.format.imagej;

import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.work.Refusal;

/**
 * ImageJ's .roi format, through its own decoder and encoder. The decoder believes every count that
 * it reads, and reads a cut-off name as none, so the bytes are checked first.
 */
public final class RoiBytes {
    private static final int HEADER = 64;
    private static final int SECOND_HEADER_USED = 48;

    // Versions of the format, and its codes for types of ROI.
    private static final int FIRST_WITH_FLOATS = 222;
    private static final int FIRST_WITH_GROUPS = 228;
    private static final byte RECTANGLE = 1;
    private static final byte OVAL = 2;
    private static final byte LINE = 3;

    private final byte[] bytes;
    private final ByteBuffer data;

    private RoiBytes(byte[] bytes) {
        this.bytes = bytes;
        data = ByteBuffer.wrap(bytes);
    }

    /** Decodes a ROI, or throws a {@link Refusal} with the cause alone. */
    public static Annotation read(byte[] bytes, String fallbackName, boolean keepBytes) {
        RoiBytes checked = checkedCopy(bytes);
        // The group is taken out, since decoding it looks for a colour table and logs if there is
        // none.
        int group = checked.swapGroup(0);
        Roi roi = checked.decodeShape();
        // A decision on a consensus is written back by any job.
        boolean kept = keepBytes || RoiMarks.of(roi) == Mark.CONSENSUS;
        return new RoiSnapshot(roi, fallbackName, group).annotation(kept ? bytes : new byte[0]);
    }

    /** Decodes bytes that {@link #read} has accepted, as the ROI that ImageJ would make of them. */
    static Roi open(byte[] bytes) {
        return decode(checkedCopy(bytes).bytes);
    }

    private static RoiBytes checkedCopy(byte[] bytes) {
        RoiBytes copy = new RoiBytes(bytes.clone());
        copy.check();
        return copy;
    }

    /** The bytes that it was read from, if it came from a ROI. */
    static byte[] write(Annotation annotation) {
        if (annotation.traced) {
            return RoiEncoder.saveAsByteArray(Rois.traced(annotation));
        }
        byte[] stored = annotation.stored();
        return stored.length > 0
                ? stored
                : write(new ResultOutline(
                                annotation.name,
                                annotation.position.on(ImageGrid.UNKNOWN),
                                annotation.region,
                                Mark.NONE,
                                annotation.group,
                                "")
                        .of(new ObjectClass(annotation.className, 0, annotation.color), 0));
    }

    static byte[] write(ResultOutline roi) {
        byte[] bytes = RoiEncoder.saveAsByteArray(Rois.withoutGroup(roi));
        new RoiBytes(bytes).swapGroup(roi.group);
        return bytes;
    }

    private int secondHeader() {
        return data.getInt(RoiDecoder.HEADER2_OFFSET);
    }

    private int swapGroup(int group) {
        if (secondHeader() == 0 || data.getChar(RoiDecoder.VERSION_OFFSET) < FIRST_WITH_GROUPS) {
            return 0;
        }
        int old = bytes[secondHeader() + RoiDecoder.GROUP] & 255;
        bytes[secondHeader() + RoiDecoder.GROUP] = (byte) group;
        return old;
    }

    private void check() {
        if (bytes.length < 4 || !"Iout".equals(new String(bytes, 0, 4, StandardCharsets.US_ASCII))) {
            throw new Refusal("it is not an ImageJ ROI");
        }
        require(0, HEADER);
        int count = data.getChar(RoiDecoder.N_COORDINATES) != 0
                ? data.getChar(RoiDecoder.N_COORDINATES)
                : data.getInt(RoiDecoder.SIZE);
        int second = secondHeader();
        if (second != 0) {
            require(second, SECOND_HEADER_USED);
            require(data.getInt(second + RoiDecoder.NAME_OFFSET), 2L * data.getInt(second + RoiDecoder.NAME_LENGTH));
            int counters = second + RoiDecoder.COUNTERS_OFFSET + 4 <= bytes.length
                    ? data.getInt(second + RoiDecoder.COUNTERS_OFFSET)
                    : 0;
            require(counters, counters == 0 ? 0 : 4L * count);
            checkProperties(
                    data.getInt(second + RoiDecoder.ROI_PROPS_OFFSET),
                    data.getInt(second + RoiDecoder.ROI_PROPS_LENGTH));
        }
        int type = bytes[RoiDecoder.TYPE];
        boolean subPixel = (data.getShort(RoiDecoder.OPTIONS) & RoiDecoder.SUB_PIXEL_RESOLUTION) != 0
                && data.getChar(RoiDecoder.VERSION_OFFSET) >= FIRST_WITH_FLOATS;
        int floats = data.getInt(RoiDecoder.SHAPE_ROI_SIZE);
        int subtype = data.getShort(RoiDecoder.SUBTYPE);
        if (floats > 0) {
            Limits.check(floats / 3, Limits.VERTICES, "vertices");
            checkFloats(HEADER, floats);
        } else if (type == RECTANGLE || type == OVAL || type == LINE) {
            checkFloats(RoiDecoder.X1, subPixel || type == LINE ? 4 : 0);
        } else {

            require(HEADER, 4L * count);
            Limits.check(count, Limits.VERTICES, "vertices");
            checkFloats(HEADER + 4 * count, subPixel ? 2 * count : 0);
            if (subtype == RoiDecoder.ELLIPSE || subtype == RoiDecoder.ROTATED_RECT) {
                checkFloats(RoiDecoder.X1, 4);
                checkFloats(RoiDecoder.FLOAT_PARAM, 1);
            }
        }
    }

    /** ImageJ answers properties that do not parse with a dialog. */
    private void checkProperties(int offset, int length) {
        require(offset, 2L * length);
        String text = ByteBuffer.wrap(bytes, offset, 2 * length).asCharBuffer().toString();
        try {
            new Properties().load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            // ImageJ writes a backslash unescaped, so a Windows path is enough to cause this.
            data.putInt(secondHeader() + RoiDecoder.ROI_PROPS_LENGTH, 0);
        }
    }

    private void checkFloats(int offset, int count) {
        require(offset, 4L * count);
        for (int i = 0; i < count; i++) {
            Limits.checkCoordinate(data.getFloat(offset + 4 * i));
        }
    }

    private void require(long offset, long length) {
        if (offset < 0 || length < 0 || offset + length > bytes.length) {
            throw new Refusal("it is cut off, or states a count that its " + bytes.length + " bytes cannot hold");
        }
    }

    /** Text and images are read as mere lines: they are skipped anyway, and need fonts or more. */
    private Roi decodeShape() {
        int subtype = data.getShort(RoiDecoder.SUBTYPE);
        if (subtype == RoiDecoder.TEXT || subtype == RoiDecoder.IMAGE) {
            data.putShort(RoiDecoder.SUBTYPE, (short) 0)
                    .put(RoiDecoder.TYPE, LINE)
                    .putLong(RoiDecoder.X1, 0)
                    .putLong(RoiDecoder.X2, 0);
        }
        return decode(bytes);
    }

    private static Roi decode(byte[] bytes) {
        Roi roi;
        try {
            roi = new RoiDecoder(bytes, null).getRoi();
        } catch (IOException | RuntimeException e) {
            throw new Refusal("ImageJ cannot decode it as a ROI", e);
        }
        if (roi == null) {
            throw new Refusal("it is a ROI without points");
        }
        return roi;
    }
}
