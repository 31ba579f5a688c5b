package org.meancontour.files.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.meancontour.jobs.report.Figure;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.jobs.report.Mesh;
import org.meancontour.jobs.report.OutlineSet;
import org.meancontour.jobs.report.Table;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Original;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Refusal;

/**
 * A kind of file. It implements each of the interfaces below that it can. A reader that cannot use
 * a file throws a {@code Refusal} with the cause alone. A writer leaves the stream open, and adds
 * to the notes what the format cannot keep.
 */
public interface Format {
    /**
     * What a file of a consensus says near its start, so that no batch takes it for an expert's.
     */
    String CONSENSUS = "Mean Contour consensus";

    /** In lower case and without the first dot, the usual one first. */
    List<String> extensions();

    /** Whether a file of this format gives back all that an input said. */
    default boolean keeps(Original original) {
        return false;
    }

    /** Reads outlines or labels. */
    interface Reader extends Format {
        AnnotationSet read(Path path, Reading reading) throws IOException;

        /** Whether a file only shares this format's extension, as another program's settings may. A damaged file is not foreign. */
        default boolean isForeign(Path path) throws IOException {
            return false;
        }
    }

    /** Reads a file that can hold the outlines of many images. */
    interface ArchiveReader extends Reader {
        List<ArchivedSet> readAll(Path path) throws IOException;

        @Override
        default AnnotationSet read(Path path, Reading reading) throws IOException {
            List<ArchivedSet> sets = readAll(path);
            if (sets.size() != 1) {
                throw new Refusal("it holds " + sets.size() + " images or annotators, where one is needed");
            }
            return sets.get(0).set;
        }
    }

    /** Also writes the outlines of many images. */
    interface Archive extends ArchiveReader {

        void writeAll(List<OutlineSet> drawings, Notes notes, OutputStream out) throws IOException;

        /** Says what it cannot keep of a drawing. */
        void check(OutlineSet drawing, Notes notes);
    }

    /** Reads pixels. Such a file may be a mere picture. */
    interface ImageReader extends Format {
        Volume open(Path path, Reading reading) throws IOException;
    }

    /** Writes the user's annotations that are kept, and then the new outlines. */
    interface OutlineWriter extends Format {
        void write(OutlineSet drawing, Notes notes, OutputStream out) throws IOException;
    }

    /** Writes a label image. */
    interface LabelWriter extends Format {
        /** Refuses a grid that it cannot hold, with the cause and the remedy. Returns the fewest bytes that its file takes. */
        long check(ImageGrid grid);

        void write(LabelPlanes labels, Notes notes, OutputStream out) throws IOException;
    }

    /** Writes a picture. */
    interface FigureWriter extends Format {
        void write(Figure figure, Notes notes, OutputStream out) throws IOException;
    }

    /** Writes surfaces. */
    interface MeshWriter extends Format {
        void write(Mesh mesh, OutputStream out) throws IOException;
    }

    /** Writes a table. */
    interface TableWriter extends Format {
        void write(Table table, OutputStream out) throws IOException;
    }
}
