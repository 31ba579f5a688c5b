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
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Refusal;

/** What the description of an OME-TIFF says of its pixels. No entity is followed. */
final class OmeXml {
    private final Map<String, String> pixels = new HashMap<>();

    /** The attributes of each element that says which pages hold which planes. */
    final List<Map<String, String>> blocks = new ArrayList<>();

    OmeXml(String xml) {

        int images = 0;
        try {
            XMLStreamReader in = Xml.factory().createXMLStreamReader(new StringReader(xml));
            while (in.hasNext()) {
                String element = in.next() == XMLStreamConstants.START_ELEMENT ? in.getLocalName() : "";
                if (element.equals("Pixels")) {
                    pixels.putAll(Xml.attributes(in));
                    images++;
                } else if (element.equals("TiffData")) {
                    blocks.add(Xml.attributes(in));
                }
            }
        } catch (XMLStreamException e) {
            throw new Refusal("its OME-XML is damaged, or refers to entities", e);
        }
        if (images != 1) {
            throw new Refusal("its OME-XML describes " + images + " images, and one is needed");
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
