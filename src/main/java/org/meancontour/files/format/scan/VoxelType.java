package org.meancontour.files.format.scan;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Predicate;
import org.meancontour.model.work.Refusal;

/** How one voxel is stored. */
enum VoxelType {
    UINT8(1, 2, "uint8|uchar|unsigned char"),
    INT8(1, 256, "int8|signed char"),
    UINT16(2, 512, "uint16|ushort|unsigned short"),
    INT16(2, 4, "int16|short|signed short"),
    UINT32(4, 768, "uint32|uint|unsigned int"),
    INT32(4, 8, "int32|int|signed int"),
    INT64(8, 1024, "int64|longlong|long long|signed long long"),
    UINT64(8, 1280, "uint64|ulonglong|unsigned long long"),
    FLOAT(4, 16, "float"),
    DOUBLE(8, 64, "double");

    /** The largest whole number up to which doubles hold all. */
    private static final long MOST_EXACT = 1L << 53;

    final int bytes;
    final int niftiCode;
    private final String nrrdNames;

    VoxelType(int bytes, int niftiCode, String nrrdNames) {
        this.bytes = bytes;
        this.niftiCode = niftiCode;
        this.nrrdNames = nrrdNames;
    }

    static VoxelType ofNifti(int code) {
        return only(type -> type.niftiCode == code, String.valueOf(code));
    }

    static VoxelType ofNrrd(String name) {
        return only(type -> name.matches("(" + type.nrrdNames + ")(_t| int)?"), name);
    }

    private static VoxelType only(Predicate<VoxelType> test, String name) {
        return Arrays.stream(values())
                .filter(test)
                .findFirst()
                .orElseThrow(() -> new Refusal("its kind of voxel, '" + name + "', is not supported"));
    }

    /** The smallest type that holds a range of labels. */
    static VoxelType holding(long lowest, long highest) {
        if (lowest == 0 && highest < 1 << 16) {
            return highest < 1 << 8 ? UINT8 : UINT16;
        }
        return lowest >= Integer.MIN_VALUE && highest <= Integer.MAX_VALUE ? INT32 : INT64;
    }

    double get(ByteBuffer in) {
        switch (this) {
            case UINT8:
                return in.get() & 255;
            case INT8:
                return in.get();
            case UINT16:
                return in.getChar();
            case INT16:
                return in.getShort();
            case UINT32:
                return (double) (in.getInt() & 0xFFFFFFFFL);
            case INT32:
                return in.getInt();
            case FLOAT:
                return in.getFloat();
            case DOUBLE:
                return in.getDouble();
            default:
                return exact(in.getLong());
        }
    }

    private static double exact(long number) {
        if (number > MOST_EXACT || number < -MOST_EXACT) {
            throw new Refusal("it has a value beyond the limit of 2^53, at which labels could be confused");
        }
        return (double) number;
    }

    /** Writes a label, with its lowest byte first. */
    void put(long label, byte[] row, int index) {
        for (int i = 0; i < bytes; i++) {
            row[index * bytes + i] = (byte) (label >> (8 * i));
        }
    }
}
