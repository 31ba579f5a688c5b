package org.meancontour.files.format.raster;

import ij.io.FileInfo;
import ij.io.ImageReader;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.meancontour.files.format.Remedied;

/** How the strips or tiles of a TIFF are packed. */
enum TiffCompression {
    NONE("1"),
    LZW("5"),
    DEFLATE("8|32946"),
    PACK_BITS("32773");

    /** The codes and the name of each usual compression that is not read. */
    private static final List<String> OTHERS = Arrays.asList(
            "2|3|4 CCITT",
            "6|7|34892 JPEG",
            "33003|33004|33005|34712 JPEG 2000",
            "34887 LERC",
            "34925 LZMA",
            "34926|50000 Zstandard",
            "34927|50001 WebP",
            "34933 PNG",
            "22610|34934 JPEG XR",
            "50002|52546 JPEG XL");

    private final String codes;

    TiffCompression(String codes) {
        this.codes = codes;
    }

    /** Refuses one that is not read, by its name. */
    static TiffCompression of(long code) {
        for (TiffCompression each : values()) {
            if (String.valueOf(code).matches(each.codes)) {
                return each;
            }
        }
        String name = "number " + code;
        for (String other : OTHERS) {
            String[] parts = other.split(" ", 2);
            name = String.valueOf(code).matches(parts[0]) ? parts[1] : name;
        }
        throw new Remedied(
                "its compression is " + name + ", which is not read",
                "Save it uncompressed, or with deflate, LZW or PackBits.");
    }

    byte[] unpack(byte[] packed, int expected) throws IOException {
        FileInfo info = new FileInfo();
        info.width = expected;
        info.height = 1;
        if (this == LZW) {
            // The reader learns how much to unpack only by reading a plane, so it is given an empty one.
            info.compression = FileInfo.LZW;
            info.stripOffsets = new int[0];
            ImageReader reader = new ImageReader(info);
            reader.readPixels(new ByteArrayInputStream(new byte[0]), 0);
            return reader.lzwUncompress(packed);
        }
        if (this == PACK_BITS) {
            return new ImageReader(info).packBitsUncompress(packed, expected);
        }
        byte[] bytes = new byte[expected];
        try (DataInputStream in = new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
            in.readFully(bytes);
        }
        return bytes;
    }
}
