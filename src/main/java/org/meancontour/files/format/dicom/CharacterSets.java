package org.meancontour.files.format.dicom;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The character sets that DICOM files name. */
final class CharacterSets {
    /** DICOM's number of each set that is not Latin-1, and Java's name for it. */
    private static final List<String> NAMES = Arrays.asList(
            "192 UTF-8",
            "101 ISO-8859-2",
            "109 ISO-8859-3",
            "110 ISO-8859-4",
            "144 ISO-8859-5",
            "127 ISO-8859-6",
            "126 ISO-8859-7",
            "138 ISO-8859-8",
            "148 ISO-8859-9",
            "203 ISO-8859-15",
            "166 TIS-620",
            "87 ISO-2022-JP",
            "13 Shift_JIS",
            "149 EUC-KR",
            "58 GB2312",
            "GB18030 GB18030",
            "GBK GBK");

    private CharacterSets() {}

    /** Text without a stated set should be ASCII, and is read as Latin-1, which loses no byte. */
    static Charset of(DataSet file) {
        List<String> words = Arrays.asList(file.text(Tags.CHARACTER_SET).split("[ \\\\]", -1));
        for (String pair : NAMES) {
            String[] names = pair.split(" ", -1);
            if (words.contains(names[0]) && Charset.isSupported(names[1])) {
                return Charset.forName(names[1]);
            }
        }
        return StandardCharsets.ISO_8859_1;
    }
}
