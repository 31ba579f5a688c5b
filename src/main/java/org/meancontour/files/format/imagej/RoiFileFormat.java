package org.meancontour.files.format.imagej;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.note.Fact;
import org.meancontour.model.work.Refusal;

/** A single .roi file, or a folder of them. */
public final class RoiFileFormat implements Format.Reader {
    /** Sub-folders are followed this far, which also ends a loop of links. */
    private static final int DEEPEST = 4;

    @Override
    public List<String> extensions() {
        return Collections.singletonList("roi");
    }

    @Override
    public AnnotationSet read(Path path, Reading reading) throws IOException {
        RoiEntries entries = new RoiEntries(reading.keepBytes);
        if (!Files.isDirectory(path)) {
            try (InputStream in = Files.newInputStream(path)) {
                entries.addOnly(path.toString(), Files.size(path), in, -1);
            }
            return new AnnotationSet(path.toString(), entries.annotations, ImageGrid.UNKNOWN);
        }
        addFolder(path, 0, entries);
        if (entries.annotations.isEmpty()) {
            throw new Refusal("the folder holds no .roi file");
        }
        return new AnnotationSet(path.toString(), entries.annotations, ImageGrid.UNKNOWN)
                .withRemark(Fact.ROI_FOLDER.note());
    }

    private static void addFolder(Path folder, int depth, RoiEntries entries) throws IOException {
        for (Path file : FileNames.list(folder)) {
            if (Files.isDirectory(file) && depth < DEEPEST) {
                addFolder(file, depth + 1, entries);
            } else if (FileNames.isRoi(file.toString()) && Files.isRegularFile(file)) {
                try (InputStream in = Files.newInputStream(file)) {
                    entries.add(String.valueOf(file.getFileName()), Files.size(file), in, -1);
                }
            }
        }
    }
}
