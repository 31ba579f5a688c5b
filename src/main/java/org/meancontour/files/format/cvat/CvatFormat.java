package org.meancontour.files.format.cvat;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Streams;
import org.meancontour.files.format.Xml;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.work.Refusal;

/** CVAT's XML 1.1, alone or in the zip that CVAT exports. */
public final class CvatFormat implements Format.ArchiveReader {
    static final String ROOT = "annotations";

    private static final String ENTRY = "annotations.xml";

    @Override
    public List<String> extensions() {
        return Collections.singletonList("xml");
    }

    /** Whether a file is a zip that CVAT has exported. */
    public static boolean isZipped(Path path) {
        try (ZipFile zip = Streams.zip(path)) {
            return entry(zip).isPresent();
        } catch (IOException | IllegalArgumentException noZip) {
            return false;
        }
    }

    private static Optional<? extends ZipEntry> entry(ZipFile zip) {
        return zip.stream()
                .filter(entry -> FileNames.last(entry.getName()).equals(ENTRY))
                .findFirst();
    }

    @Override
    public List<ArchivedSet> readAll(Path path) throws IOException {
        if (!isZipped(path)) {
            try (InputStream in = Streams.open(path)) {
                return read(in, path);
            }
        }
        try (ZipFile zip = Streams.zip(path)) {
            ZipEntry entry = entry(zip).get();
            Limits.check(entry.getSize(), Limits.SET_BYTES, "bytes");
            return read(new BufferedInputStream(zip.getInputStream(entry)), path);
        }
    }

    private static List<ArchivedSet> read(InputStream in, Path path) throws IOException {
        try {
            return new CvatDocument(open(in)).sets(path.toString());
        } catch (XMLStreamException e) {
            throw new Refusal(
                    "its XML is cut off or damaged, or refers to entities"
                            + (e.getLocation() == null
                                    ? ""
                                    : ", at line " + e.getLocation().getLineNumber()),
                    e);
        } catch (NumberFormatException e) {
            throw new Refusal("it has a number that is missing or damaged", e);
        }
    }

    /** CVAT writes UTF-8. It is decoded here, since the JDK's parser prints to the console when it meets a wrong byte. */
    private static XMLStreamReader open(InputStream in) throws IOException, XMLStreamException {
        BufferedReader text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return Xml.factory().createXMLStreamReader(text);
    }

    @Override
    public boolean isForeign(Path path) throws IOException {
        try (InputStream stream = Streams.open(path)) {
            XMLStreamReader in = open(stream);
            while (in.hasNext() && !in.isStartElement()) {
                in.next();
            }
            return !in.isStartElement() || !in.getLocalName().equals(ROOT);
        } catch (XMLStreamException notCvats) {
            return true;
        }
    }
}
