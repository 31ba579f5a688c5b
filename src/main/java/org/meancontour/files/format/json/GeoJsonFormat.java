package org.meancontour.files.format.json;

import com.google.gson.stream.JsonWriter;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipFile;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Streams;
import org.meancontour.jobs.report.OutlineSet;
import org.meancontour.jobs.report.Palette;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Refusal;

/** GeoJSON as QuPath exports and imports it, in pixels. */
public final class GeoJsonFormat implements Format.ArchiveReader, Format.OutlineWriter {
    @Override
    public List<String> extensions() {
        return Arrays.asList("geojson", "geojson.gz");
    }

    @Override
    public List<ArchivedSet> readAll(Path path) throws IOException {
        if (isZipped(path)) {
            try (ZipFile zip = Streams.zip(path)) {
                return read(zip.getInputStream(Streams.entries(zip).get(0)), path);
            }
        }
        try (InputStream in = Streams.open(path)) {
            return read(in, path);
        }
    }

    /** Whether a file is a zip that holds one GeoJSON file, as QuPath can write it. */
    public static boolean isZipped(Path path) {
        return FileNames.extension(Streams.onlyEntry(path)).endsWith("json");
    }

    private static List<ArchivedSet> read(InputStream in, Path path) throws IOException {
        Features features = new Features();
        JsonFile.read(in, (list, item) -> {
            if (!Features.isOne(item)) {
                throw new Refusal("it is no GeoJSON feature or geometry");
            }
            features.add(item);
        });
        return features.sets(path.toString());
    }

    @Override
    public void write(OutlineSet drawing, Notes notes, OutputStream stream) throws IOException {
        JsonWriter out = JsonFile.writer(stream).beginObject();
        out.name("type").value("FeatureCollection").name("features").beginArray();
        for (ResultOutline outline : drawing.areas(notes)) {
            out.beginObject().name("type").value("Feature");
            writeProperties(outline, out);
            out.name("geometry").beginObject();
            writeParts(outline.region.parts(), out);
            writePlane(outline.plane, drawing.grid, out);
            out.endObject().endObject();
        }
        out.endArray().endObject().flush();
    }

    private static void writeProperties(ResultOutline outline, JsonWriter out) throws IOException {
        out.name("properties").beginObject().name("objectType").value("annotation");
        if (outline.mark == Mark.CONSENSUS) {
            out.name("metadata").beginObject().name("source").value(CONSENSUS).endObject();
        }
        if (!outline.name.isEmpty()) {
            out.name("name").value(outline.name);
        }
        if (outline.kind.isKnown()) {
            out.name("classification").beginObject().name("name").value(outline.kind.name);
            writeColor(Palette.of(outline), out);
            out.endObject();
        } else if (outline.kind.color != 0) {
            writeColor(Palette.of(outline), out);
        }
        out.endObject();
    }

    private static void writeColor(Color color, JsonWriter out) throws IOException {
        out.name("color").jsonValue("[" + color.getRed() + "," + color.getGreen() + "," + color.getBlue() + "]");
    }

    private static void writeParts(List<Part> parts, JsonWriter out) throws IOException {
        boolean several = parts.size() > 1;
        out.name("type").value(several ? "MultiPolygon" : "Polygon").name("coordinates");
        if (several) {
            out.beginArray();
        }
        for (Part part : parts) {
            out.beginArray();
            for (Outline ring : part.region().rings()) {
                writeRing(ring, out);
            }
            out.endArray();
        }
        if (several) {
            out.endArray();
        }
    }

    private static void writePlane(Plane position, ImageGrid grid, JsonWriter out) throws IOException {
        // In a plain series of frames, an outline's position is its frame.
        Plane plane = grid.isTimeSeries() ? new Plane(0, 0, position.z) : position;
        if (!plane.equals(Plane.NONE)) {
            out.name("plane").beginObject();
            out.name("c").value(grid.last.c == 1 && grid.width > 0 ? -1 : plane.c - 1L);
            out.name("z").value(Math.max(0, plane.z - 1));
            out.name("t").value(Math.max(0, plane.t - 1)).endObject();
        }
    }

    private static void writeRing(Outline ring, JsonWriter out) throws IOException {
        out.beginArray();
        for (int i = 0; i <= ring.size(); i++) {
            JsonFile.writeCoordinate(out.beginArray(), ring.x(i % ring.size()));
            JsonFile.writeCoordinate(out, ring.y(i % ring.size()));
            out.endArray();
        }
        out.endArray();
    }
}
