package org.meancontour.files.format.dicom;

import java.util.Arrays;
import java.util.List;

/** The DICOM attributes that are used, each as its group and number in one integer. */
final class Tags {
    static final int MEDIA_CLASS = 0x0002_0002;
    static final int MEDIA_INSTANCE = 0x0002_0003;
    static final int TRANSFER_SYNTAX = 0x0002_0010;
    static final int IMPLEMENTATION = 0x0002_0012;
    static final int CHARACTER_SET = 0x0008_0005;
    static final int IMAGE_TYPE = 0x0008_0008;
    static final int CREATION_DATE = 0x0008_0012;
    static final int CREATION_TIME = 0x0008_0013;
    static final int CREATOR = 0x0008_0014;
    static final int SOP_CLASS = 0x0008_0016;
    static final int SOP_INSTANCE = 0x0008_0018;
    static final int SERIES_DATE = 0x0008_0021;
    static final int SERIES_TIME = 0x0008_0031;
    static final int MODALITY = 0x0008_0060;
    static final int SERIES_DESCRIPTION = 0x0008_103E;
    static final int REFERENCED_CLASS = 0x0008_1150;
    static final int REFERENCED_INSTANCE = 0x0008_1155;
    static final int STUDY = 0x0020_000D;
    static final int SERIES = 0x0020_000E;
    static final int INSTANCE_NUMBER = 0x0020_0013;
    static final int POSITION = 0x0020_0032;
    static final int ORIENTATION = 0x0020_0037;
    static final int FRAME = 0x0020_0052;
    static final int SAMPLES = 0x0028_0002;
    static final int NUMBER_OF_FRAMES = 0x0028_0008;
    static final int ROWS = 0x0028_0010;
    static final int COLUMNS = 0x0028_0011;
    static final int PIXEL_SPACING = 0x0028_0030;
    static final int BITS = 0x0028_0100;
    static final int BITS_STORED = 0x0028_0101;
    static final int SIGNED = 0x0028_0103;
    static final int INTERCEPT = 0x0028_1052;
    static final int SLOPE = 0x0028_1053;
    static final int SET_LABEL = 0x3006_0002;
    static final int SET_DATE = 0x3006_0008;
    static final int SET_TIME = 0x3006_0009;
    static final int FRAMES = 0x3006_0010;
    static final int STUDIES = 0x3006_0012;
    static final int SERIES_LIST = 0x3006_0014;
    static final int IMAGES = 0x3006_0016;
    static final int STRUCTURES = 0x3006_0020;
    static final int NUMBER = 0x3006_0022;
    static final int STRUCTURE_FRAME = 0x3006_0024;
    static final int NAME = 0x3006_0026;
    static final int COLOR = 0x3006_002A;
    static final int VOLUME = 0x3006_002C;
    static final int ALGORITHM = 0x3006_0036;
    static final int CONTOUR_SETS = 0x3006_0039;
    static final int CONTOURS = 0x3006_0040;
    static final int CONTOUR_TYPE = 0x3006_0042;
    static final int POINT_COUNT = 0x3006_0046;

    static final int POINTS = 0x3006_0050;
    static final int OBSERVATIONS = 0x3006_0080;
    static final int OBSERVATION_NUMBER = 0x3006_0082;
    static final int REFERENCED_NUMBER = 0x3006_0084;
    static final int KIND = 0x3006_00A4;
    static final int INTERPRETER = 0x3006_00A6;
    static final int APPROVAL = 0x300E_0002;
    static final int PIXELS = 0x7FE0_0010;

    static final int ITEM = 0xFFFE_E000;
    static final int ITEM_END = 0xFFFE_E00D;
    static final int SEQUENCE_END = 0xFFFE_E0DD;

    /** The sequences that are looked into. Files with implicit types do not say that they are any. */
    static final List<Integer> SEQUENCES =
            Arrays.asList(FRAMES, STUDIES, SERIES_LIST, IMAGES, STRUCTURES, CONTOUR_SETS, CONTOURS, OBSERVATIONS);

    private Tags() {}

    /** As DICOM's documents write it. */
    static String describe(int tag) {
        return String.format("(%04X,%04X)", tag >>> 16, tag & 0xFFFF);
    }
}
