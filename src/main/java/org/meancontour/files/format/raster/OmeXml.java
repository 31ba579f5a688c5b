package org.meancontour.files.format.raster;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.meancontour.files.format.Xml;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Placement;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** What the description of an OME-TIFF says of its pixels. No entity is followed. */
final class OmeXml {
    /** Some planes that follow each other on the pages of one file. */
    static final class Block {
        private final Map<String, String> attributes;

        /** The name and the UUID of that file, where they are stated. */
        String file = "";

        private String uuid = "";

        private Block(Map<String, String> attributes) {
            this.attributes = attributes;
        }

        private int number(String name) {
            return Integer.parseInt(attributes.getOrDefault(name, "0"));
        }

        Plane first() {
            return new Plane(number("FirstC") + 1, number("FirstZ") + 1, number("FirstT") + 1);
        }

        int page() {
            return number("IFD");
        }

        /** Takes the number of pages of its file. */
        int count(int pages) {
            return Math.min(
                    pages,
                    attributes.containsKey("PlaneCount")
                            ? Math.max(1, number("PlaneCount"))
                            : attributes.containsKey("IFD") ? 1 : pages);
        }
    }

    final List<Block> blocks = new ArrayList<>();
    private final Map<String, String> pixels = new HashMap<>();
    private String uuid = "";
    private int images;

    OmeXml(String xml) {
        try {
            XMLStreamReader in = Xml.factory().createXMLStreamReader(new StringReader(xml));
            while (in.hasNext()) {
                if (in.next() == XMLStreamConstants.START_ELEMENT) {
                    start(in);
                }
            }
        } catch (XMLStreamException e) {
            throw new Refusal("its OME-XML is damaged, or refers to entities", e);
        }
        if (images != 1) {
            throw new Refusal("its OME-XML describes " + images + " images, and one is needed");
        }
        // A file may have been renamed, so its own planes are known by its UUID, or by there being no other file.
        boolean alone = Lists.distinct(blocks, block -> block.file).size() == 1;
        for (Block block : blocks) {
            boolean identified = !uuid.isEmpty() && !block.uuid.isEmpty();
            if (identified ? block.uuid.equals(uuid) : alone) {
                block.file = "";
            }
        }
    }

    private void start(XMLStreamReader in) throws XMLStreamException {
        String element = in.getLocalName();
        Map<String, String> attributes = Xml.attributes(in);
        if (element.equals("OME")) {
            uuid = attributes.getOrDefault("UUID", "");
        } else if (element.equals("Pixels")) {
            pixels.putAll(attributes);
            images++;
        } else if (element.equals("TiffData")) {
            blocks.add(new Block(attributes));
        } else if (element.equals("UUID") && !blocks.isEmpty()) {
            Block block = blocks.get(blocks.size() - 1);
            block.uuid = in.getElementText().trim();
            block.file = attributes.getOrDefault("FileName", block.uuid);
        } else if (element.equals("BinaryOnly")) {
            throw new Refusal("its axes and sizes are in another file, '" + attributes.get("MetadataFile")
                    + "', which is not read");
        }
    }

    /** Of C, Z and T, the slowest first. */
    String axes() {
        return new StringBuilder(pixels.getOrDefault("DimensionOrder", "XYCZT").substring(2))
                .reverse()
                .toString();
    }

    int size(char axis) {
        return Integer.parseInt(pixels.getOrDefault("Size" + axis, "1"));
    }

    boolean statesSize(char axis) {
        return pixels.containsKey("PhysicalSize" + axis);
    }

    Spacing spacing() {
        return ImageGrid.spacing(
                length('X'),
                length(statesSize('Y') ? 'Y' : 'X'),
                length('Z'),
                unit('X'),
                unit(statesSize('Y') ? 'Y' : 'X'),
                unit(statesSize('Z') ? 'Z' : 'X'));
    }

    private double length(char axis) {
        return Double.parseDouble(pixels.getOrDefault("PhysicalSize" + axis, "1"));
    }

    private String unit(char axis) {
        return pixels.getOrDefault("PhysicalSize" + axis + "Unit", "um");
    }

    Placement placement() {
        return Placement.plain(
                Vec.ZERO,
                0,
                Double.parseDouble(pixels.getOrDefault("TimeIncrement", "0")),
                pixels.getOrDefault("TimeIncrementUnit", "s"));
    }
}
