package org.meancontour.files.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.Streams;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.work.Refusal;

/** Tells a folder that an earlier run has written its consensus to from an expert's. */
final class EarlierOutput {
    /** Our formats say within so many bytes that they are a consensus. */
    private static final int START = 2048;

    private EarlierOutput() {}

    /** Takes the sets of one folder. */
    static boolean is(List<Path> sets) {
        return !sets.isEmpty() && sets.stream().allMatch(EarlierOutput::isConsensus);
    }

    private static boolean isConsensus(Path file) {
        try (InputStream in = Streams.open(file)) {
            if (FileNames.extension(file.toString()).equals("zip")) {
                List<Annotation> all = Formats.read(file, new Reading(false)).annotations;
                return !all.isEmpty() && all.stream().allMatch(each -> each.provenance.mark == Mark.CONSENSUS);
            }
            byte[] start = new byte[START];
            return in.read(start) > 0 && new String(start, StandardCharsets.ISO_8859_1).contains(Format.CONSENSUS);
        } catch (Refusal | IOException reportedWhenRead) {
            return false;
        }
    }
}
