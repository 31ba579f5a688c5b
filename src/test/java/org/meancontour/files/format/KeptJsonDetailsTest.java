package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.support.Cli;
import org.meancontour.support.LabelStack;

/** The classes, planes, ids and listed images of GeoJSON and COCO files outlast a run. */
class KeptJsonDetailsTest {
    @TempDir
    Path folder;

    private Path at(String name) {
        return folder.resolve(name);
    }

    private Path write(String name, Object text) throws IOException {
        Files.createDirectories(at(name).getParent());
        return Files.writeString(at(name), text.toString().replace('\'', '"'));
    }

    private static String square(int x, int y, int side, String more) {
        return "{'type':'Polygon','coordinates':[[[%1$d,%2$d],[%3$d,%2$d],[%3$d,%4$d],[%1$d,%4$d],[%1$d,%2$d]]]%5$s}"
                .formatted(x, y, x + side, y + side, more);
    }

    private static String feature(String geometry, String className, String more) {
        return "{'type':'Feature','geometry':%s,'properties':{'classification':{'name':'%s'}%s}}"
                .formatted(geometry, className, more);
    }

    private List<Long> meanAreas(Object first, Object second) throws IOException {
        Cli.run("average", write("a.geojson", first), write("b.geojson", second), "--out", at("o.geojson"))
                .succeeds();
        return Formats.read(at("o.geojson"), new Reading(false)).annotations.stream()
                .map(each -> Math.round(each.region.area()))
                .sorted()
                .toList();
    }

    @Test
    void aClassHasOneValueInAllImagesOfABatch() throws IOException {
        String tumor = feature(square(25, 5, 12, ""), "Tumor", "");
        for (String expert : List.of("x", "y")) {
            write(expert + "/one.geojson", List.of(feature(square(5, 5, 10, ""), "Stroma", ""), tumor));
            write(expert + "/two.geojson", List.of(tumor));
        }
        Cli.run("average", at("x"), at("y"), "--labels", at("out"), "--label-values", "class")
                .succeeds();
        assertEquals(2, LabelStack.read(at("out/one.tif")).at(30, 9, 1));
        assertEquals(2, LabelStack.read(at("out/two.tif")).at(30, 9, 1));
    }

    @Test
    void noPlaneIsTheFirstPlane() throws IOException {
        String plain = feature(square(5, 5, 10, ""), "a", "");
        assertEquals(
                List.of(100L),
                meanAreas(
                        List.of(plain, feature(square(5, 5, 10, ",'plane':{'c':-1,'z':4,'t':0}"), "a", "")),
                        List.of(plain)));
    }

    @Test
    void childrenAndNucleiAreRead() throws IOException {
        String cell = feature(square(5, 5, 10, "") + ",'nucleusGeometry':" + square(7, 7, 5, ""), "Cell", "");
        String all = feature(square(2, 2, 40, ""), "Tumor", ",'childObjects':" + List.of(cell));
        assertEquals(List.of(25L, 100L, 1600L), meanAreas(all, all));
    }

    @Test
    void cocoKeepsItsIdsAndItsEmptyImages() throws IOException {
        String coco = """
                {'images':[{'id':17,'file_name':'a.jpg'},{'id':42,'file_name':'b.jpg'},{'id':99,'file_name':'c.jpg'}],
                'categories':[{'id':0,'name':'person'},{'id':1,'name':'bicycle'},{'id':2,'name':'car'}],
                'annotations':[{'image_id':17,'category_id':0,'segmentation':[[5,5,15,5,15,15,5,15]]},
                {'image_id':99,'category_id':2,'segmentation':[[5,5,15,5,15,15,5,15]]}]}
                """;
        Cli.run("average", write("a.json", coco), write("b.json", coco), "--out", at("o.json"))
                .succeeds();
        assertEquals(List.of("17 a.jpg", "42 b.jpg", "99 c.jpg"), pairs("images", "id", "file_name"));
        assertEquals(List.of("0 person", "1 bicycle", "2 car"), pairs("categories", "id", "name"));
        assertEquals(List.of("17 0", "99 2"), pairs("annotations", "image_id", "category_id"));
    }

    private List<String> pairs(String list, String first, String second) throws IOException {
        JsonArray items = JsonParser.parseString(Files.readString(at("o.json")))
                .getAsJsonObject()
                .getAsJsonArray(list);
        return items.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(item ->
                        item.get(first).getAsString() + " " + item.get(second).getAsString())
                .sorted()
                .toList();
    }
}
