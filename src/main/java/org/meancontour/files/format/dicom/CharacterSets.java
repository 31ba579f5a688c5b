package org.meancontour.files.format.dicom;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.model.work.Lists;

/** The character sets that a DICOM file names. With ISO 2022, a text switches between them by escape sequences. */
final class CharacterSets {
    private static final String ESCAPE = "\u001B";

    /** DICOM's number of each set, Java's name for it, and the escape sequence that switches to it. */
    private static final List<String> ALL = Arrays.asList(
            "192 UTF-8 ",
            "GB18030 GB18030 ",
            "GBK GBK ",
            "100 ISO-8859-1 -A",
            "101 ISO-8859-2 -B",
            "109 ISO-8859-3 -C",
            "110 ISO-8859-4 -D",
            "144 ISO-8859-5 -L",
            "127 ISO-8859-6 -G",
            "126 ISO-8859-7 -F",
            "138 ISO-8859-8 -H",
            "148 ISO-8859-9 -M",
            "203 ISO-8859-15 -b",
            "166 TIS-620 -T",
            "13 Shift_JIS )I",
            "87 x-JIS0208 $B",
            "159 JIS_X0212-1990 $(D",
            "149 EUC-KR $)C",
            "58 GB2312 $)A");

    /** The sets that the file names, by their escape sequences. */
    private final Map<String, Charset> named = new LinkedHashMap<>();

    /** The set that a text starts in, with its escape sequence; and the one that switches back to its plain letters. */
    private Charset first = StandardCharsets.US_ASCII;

    private String start = "";

    private String back = "(B";

    CharacterSets(DataSet file) {
        String[] values = file.text(Tags.CHARACTER_SET).split("\\\\", -1);
        for (int i = 0; i < values.length; i++) {
            for (String entry : ALL) {
                String[] set = entry.split(" ", -1);
                if (values[i].trim().matches("(.*\\D)?" + set[0]) && Charset.isSupported(set[1])) {
                    named.put(set[2], Charset.forName(set[1]));
                    if (i == 0 && !replacesAscii(set[2])) {
                        first = Charset.forName(set[1]);
                        start = set[2];
                        back = set[0].equals("13") ? "(J" : back;
                    }
                }
            }
        }
    }

    /** Whether a set uses the bytes of plain letters, so that a text must switch back to those. */
    private static boolean replacesAscii(String escape) {
        return escape.matches("\\$B|\\$\\(D");
    }

    /** Bytes above 127 before any switch are taken in the first set that has such, or else as Latin-1, which loses none. */
    String decode(byte[] bytes) {
        List<String> upper = Lists.filter(named.keySet(), escape -> !replacesAscii(escape));
        Charset plain = upper.isEmpty() ? StandardCharsets.ISO_8859_1 : named.getOrDefault(upper.get(0), first);
        String[] parts = new String(bytes, StandardCharsets.ISO_8859_1).split(ESCAPE, -1);
        StringBuilder text = new StringBuilder(decode(parts[0], plain));
        for (String part : Arrays.asList(parts).subList(1, parts.length)) {
            String rest = part.replaceFirst("^[ -/]*[0-~]", "");
            String escape = part.substring(0, part.length() - rest.length());
            plain = replacesAscii(escape) ? plain : named.getOrDefault(escape, plain);
            text.append(decode(replacesAscii(escape) ? rest.trim() : rest, named.getOrDefault(escape, plain)));
        }
        return text.toString();
    }

    private static String decode(String bytes, Charset charset) {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset);
    }

    /** A letter that none of the sets has becomes a question mark. */
    byte[] encode(String text) {
        StringBuilder bytes = new StringBuilder();
        String current = start;
        for (int point : text.codePoints().toArray()) {
            String letter = new String(Character.toChars(point));
            String own = setOf(letter);
            if (replacesAscii(current) && !replacesAscii(own)) {
                bytes.append(ESCAPE).append(back);
                current = "";
            }
            if (!own.isEmpty() && !own.equals(current)) {
                bytes.append(ESCAPE).append(own);
                current = own;
            }
            bytes.append(new String(letter.getBytes(named.getOrDefault(own, first)), StandardCharsets.ISO_8859_1));
        }
        return (bytes + (replacesAscii(current) ? ESCAPE + back : "")).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The escape sequence of the set that has a letter; "" for a plain one, or if none has it. */
    private String setOf(String letter) {
        for (Map.Entry<String, Charset> set : named.entrySet()) {
            // Of Shift JIS, the standard has only the letters of one byte. Some files use the others too, where no set
            // has them.
            boolean has = set.getValue().newEncoder().canEncode(letter)
                    && !(set.getKey().equals(")I") && letter.getBytes(set.getValue()).length > 1);
            if (has && letter.charAt(0) >= 128) {
                return set.getKey();
            }
        }
        return "";
    }

    /**
     * A file that switches to Chinese by ISO 2022, in GB18030, which has the same bytes without the switches. pydicom leaves
     * those in the text. Any other file stays as it is.
     */
    static DataSet withPlainChinese(DataSet file) {
        if (!file.text(Tags.CHARACTER_SET).matches("(ISO 2022 IR 6)? *\\\\ISO 2022 IR 58")) {
            return file;
        }
        DataSet plain = file.map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1)
                .replaceAll(ESCAPE + "(\\$\\)A|\\(B)", "")
                .getBytes(StandardCharsets.ISO_8859_1));
        return plain.putText(Tags.CHARACTER_SET, "GB18030");
    }
}
