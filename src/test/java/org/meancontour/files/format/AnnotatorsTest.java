package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.InFolder;

/** Files that hold the work of several people, or several videos. */
class AnnotatorsTest extends InFolder {
    private static final String SIZE = "<original_size><width>60</width><height>40</height></original_size>";

    private List<String> experts(String input) throws IOException {
        run("average " + input + " --expert-table @e.csv").succeeds();
        return Lists.map(Cli.rows(at("e.csv")), row -> row.get("expert") + " " + row.get("dice"));
    }

    /** Each annotator always draws the same width, and the order of the submissions differs between the images. */
    @Test
    void labelStudiosSubmissionsAreTheirAnnotators() throws IOException {
        List<String> images = new ArrayList<>(List.of("{\"id\":9,\"file_name\":\"0.png\"}"));
        List<String> shapes = new ArrayList<>();
        for (int id = 0; id < 6; id++) {
            int who = (id + id / 3) % 3;
            images.add("{\"id\":%d,\"file_name\":\"%d.png\",\"width\":60,\"height\":60}".formatted(id, id / 3));
            shapes.add(
                    "{\"image_id\":%d,\"category_id\":0,\"annotator\":\"u%d\",\"segmentation\":[[0,0,%d,0,%<d,20,0,20]]}"
                            .formatted(id, who, 19 + who));
        }
        write("r.json", "{\"images\":" + images + ",\"annotations\":" + shapes + "}");
        run("average @r.json --table @t.csv").succeeds();
        assertEquals(
                List.of("u0 380", "u0 380", "u1 400", "u1 400", "u2 420", "u2 420"),
                Cli.rows(at("t.csv")).stream()
                        .map(row -> row.get("expert") + " " + row.get("area"))
                        .sorted()
                        .toList());
    }

    @Test
    void featuresAndCvatsShapesNameTheirAnnotators() throws IOException {
        String feature =
                "{\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[9,0],[9,9],[0,9]]]},\"properties\":{\"metadata\":{\"annotator\":\"%s\"}}}";
        write("a.geojson", "[" + feature.formatted("ann") + "," + feature.formatted("bo") + "]");
        assertEquals(List.of("ann 1", "bo 1"), experts("@a.geojson"));
        String box =
                "<box label=\"a\" xtl=\"0\" ytl=\"0\" xbr=\"9\" ybr=\"9\"><attribute name=\"Rater\">%s</attribute></box>";
        write(
                "a.xml",
                "<annotations><image name=\"i.png\">" + box.formatted("ann") + box.formatted("bo")
                        + "</image></annotations>");
        assertEquals(List.of("ann 1", "bo 1"), experts("@a.xml"));
    }

    /** A box of 10 x 10 pixels as CVAT exports a shape that is no track. */
    private static String plainShapes(int task, int left, int... frames) {
        String box = "<box frame=\"%d\" keyframe=\"1\" outside=\"%d\" xtl=\"" + left + "\" ytl=\"5\" xbr=\""
                + (left + 10) + "\" ybr=\"15\"/>";
        return IntStream.of(frames)
                .mapToObj(frame -> "<track id=\"%d\" label=\"cell\" task_id=\"%d\">".formatted(100 * left + frame, task)
                        + box.formatted(frame, 0) + box.formatted(frame + 1, 1) + "</track>")
                .collect(Collectors.joining());
    }

    @Test
    void cvatsPlainShapesAreLinked() throws IOException {
        String one = "<annotations><meta><task>" + SIZE + "</task></meta>" + plainShapes(1, 0, 0, 5, 10);
        write("a.xml", one + "</annotations>");
        assertEquals(List.of("cell 1 11 1100"), rows("interpolate @a.xml", "name", "first", "last", "volume"));
        write("a.xml", one + plainShapes(1, 30, 0, 5) + "</annotations>");
        assertEquals(List.of("1 11 1100", "1 6 600"), rows("interpolate @a.xml", "first", "last", "volume"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 12})
    void eachVideoOfAProjectIsAStack(int secondStart) throws IOException {
        String task =
                "<task><id>%d</id><name>%s</name><size>12</size><start_frame>0</start_frame><stop_frame>11</stop_frame>"
                        + SIZE + "</task>";
        write(
                "a.xml",
                "<annotations><meta><project><id>9</id><tasks>" + task.formatted(1, "left") + task.formatted(2, "right")
                        + "</tasks></project></meta>" + plainShapes(1, 0, 0, 10)
                        + plainShapes(2, 0, secondStart + 2, secondStart + 6) + "</annotations>");
        assertEquals(List.of("left 1 11", "right 3 7"), rows("interpolate @a.xml", "image", "first", "last"));
    }
}
