package org.meancontour.files.format.dicom;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.IntStream;
import org.meancontour.model.work.Lists;

/** The attributes of a new structure set other than its structures. */
final class SetHeader {
    /** What a structure set takes over from an image: the character set, the study and the patient. */
    private static final int[] OF_STUDY = {
        Tags.CHARACTER_SET,
        0x0008_0020,
        0x0008_0030,
        0x0008_0050,
        0x0008_0090,
        0x0010_0010,
        0x0010_0020,
        0x0010_0030,
        0x0010_0040,
        Tags.STUDY,
        0x0020_0010,
        Tags.FRAME,
        0x0020_1040
    };

    /** What it takes over only where the image has it: the study's issuer, description and procedure. */
    private static final int[] OPTIONAL = {0x0008_0051, 0x0008_1030, 0x0008_1032};

    /** The groups that it takes over whole: the patient, and the trial with how the identity was removed. */
    private static final int PATIENT = 0x0010;

    private static final int TRIAL = 0x0012;

    /** What must be there even if empty, beside those: manufacturer, operator and the series' number. */
    private static final int[] REQUIRED = {0x0008_0070, 0x0008_1070, 0x0020_0011};

    /** What is true only of the input: its creator, and its review's date, time and reviewer. */
    private static final int[] STALE = {Tags.CREATOR, 0x300E_0004, 0x300E_0005, 0x300E_0008};

    private static final String STUDY_CLASS = "1.2.840.10008.3.1.2.3.1";

    private SetHeader() {}

    /** A set without structures, for outlines that were drawn on a series. */
    static DataSet on(DicomSeries series) {
        DataSet image = series.headers.get(0);
        DataSet set = new DataSet();
        IntStream.concat(Arrays.stream(OF_STUDY), Arrays.stream(OPTIONAL)).forEach(tag -> set.take(image, tag));
        Lists.filter(image.tags(), tag -> tag >>> 16 == PATIENT || tag >>> 16 == TRIAL)
                .forEach(tag -> set.take(image, tag));
        DataSet listed = new DataSet()
                .putUid(Tags.SERIES, image.text(Tags.SERIES))
                .putItems(Tags.IMAGES, Lists.map(series.headers, SetHeader::reference));
        DataSet study = new DataSet()
                .putUid(Tags.REFERENCED_CLASS, STUDY_CLASS)
                .putUid(Tags.REFERENCED_INSTANCE, image.text(Tags.STUDY))
                .putItems(Tags.SERIES_LIST, Collections.singletonList(listed));
        DataSet frame = new DataSet()
                .putUid(Tags.FRAME, image.text(Tags.FRAME))
                .putItems(Tags.STUDIES, Collections.singletonList(study));
        return set.putItems(Tags.FRAMES, Collections.singletonList(frame));
    }

    /** The item by which a contour names an image. */
    static DataSet reference(DataSet image) {
        return new DataSet()
                .putUid(Tags.REFERENCED_CLASS, image.text(Tags.SOP_CLASS))
                .putUid(Tags.REFERENCED_INSTANCE, image.text(Tags.SOP_INSTANCE));
    }

    /** Makes a finished set a new and unapproved instance, in a series of its own. The same content gets the same UIDs. */
    static void renew(DataSet set, String frame, LocalDateTime now) throws IOException {
        Arrays.stream(STALE).forEach(set::remove);
        if (set.text(Tags.FRAME).isEmpty() && !frame.isEmpty()) {
            set.putUid(Tags.FRAME, frame);
        }
        IntStream.concat(Arrays.stream(OF_STUDY).skip(1), Arrays.stream(REQUIRED))
                .filter(tag -> !set.has(tag))
                .forEach(tag -> set.putText(tag, ""));
        if (set.text(Tags.SET_LABEL).isEmpty()) {
            set.putText(Tags.SET_LABEL, "Mean Contour");
        }
        set.putUid(Tags.SOP_CLASS, StructureSet.SOP_CLASS)
                .putText(Tags.MODALITY, "RTSTRUCT")
                .putText(Tags.APPROVAL, "UNAPPROVED");

        ByteArrayOutputStream content = new ByteArrayOutputStream();
        DicomOutput.writeAttributes(set, content);
        String instance = DicomOutput.uid(content.toByteArray());
        set.putUid(Tags.SOP_INSTANCE, instance)
                .putUid(Tags.SERIES, DicomOutput.uid(instance.getBytes(StandardCharsets.US_ASCII)));
        for (int tag : new int[] {Tags.CREATION_DATE, Tags.SERIES_DATE, Tags.SET_DATE}) {
            set.putText(tag, now.format(DateTimeFormatter.BASIC_ISO_DATE));
        }
        for (int tag : new int[] {Tags.CREATION_TIME, Tags.SERIES_TIME, Tags.SET_TIME}) {
            set.putText(tag, now.format(DateTimeFormatter.ofPattern("HHmmss", Locale.ROOT)));
        }
    }
}
