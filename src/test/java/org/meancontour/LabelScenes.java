package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.process.ImageProcessor;
import java.awt.Button;
import java.awt.TextField;
import java.awt.Window;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Label images in ImageJ, as input and as output. */
final class LabelScenes extends Scene {
    LabelScenes() {
        this(5);
    }

    LabelScenes(int slices) {
        super(slices);
    }

    /** A consensus of experts who were loaded from label images takes the place of the one that was accepted before. */
    void acceptTwice() {
        for (int x : new int[] {40, 44}) {
            ImagePlus expert = IJ.createImage("", "8-bit black", 300, 200, 1);
            paint(expert, 1, 1, x);
            paint(expert, 1, 2, x + 100);
            IJ.saveAsTiff(expert, new File("e" + x + ".tif").getAbsolutePath());
        }
        IJ.run("Load Expert Sets...", "input=[e40.tif|e44.tif]");
        IJ.doCommand("Live Contours");
        Window live = opened("Live Contours");
        click(live, "Accept");
        await("the consensus is added", () -> manager.getCount() == 6);
        onScreen(() -> manager.getRoi(0).setLocation(36, 50));
        click(live, "Accept");
        await(
                "the consensus has moved",
                () -> Stream.of(manager.getRoisAsArray()).skip(4).anyMatch(roi -> roi.getBounds().x < 42));
        assertEquals(6, manager.getCount());
    }

    private static void paint(ImagePlus labels, int slice, int value, int x) {
        ImageProcessor pixels = labels.getStack().getProcessor(slice);
        pixels.setValue(value);
        pixels.fillRect(x, 50, 40, 40);
    }

    private void paintKeys() {
        paint(image, 1, 7, 40);
        paint(image, 5, 7, 48);
        paint(image, 1, 3, 140);
        paint(image, 5, 3, 140);
    }

    private static void assertFilled(ImagePlus labels) {
        ImageProcessor middle = labels.getStack().getProcessor(3);
        assertEquals(
                List.of(0, 7, 7, 0, 3),
                Stream.of(43, 44, 83, 84, 150).map(x -> middle.get(x, 70)).toList());
    }

    /** With nothing in the ROI Manager the dialog fills the image itself; and a macro averages open images. */
    void labels() {
        paintKeys();
        IJ.doCommand("Interpolate Contours...");
        press(opened("Interpolate Contours"), "OK");
        await("a new image", () -> WindowManager.getImage("Labels of image") != null);
        assertFilled(WindowManager.getImage("Labels of image"));
        assertEquals(0, image.getStack().getProcessor(3).get(60, 70));
        assertEquals(0, manager.getCount());

        for (int x : new int[] {40, 44, 48}) {
            ImagePlus expert = IJ.createImage("expert " + x, "16-bit black", 200, 100, 1);
            paint(expert, 1, 9, x);
            expert.show();
        }
        IJ.run("Average Contours...", "source=labels");
        ImageProcessor mean = IJ.getImage().getProcessor();
        assertEquals(
                List.of(false, true, true, false),
                Stream.of(43, 44, 83, 84).map(x -> mean.get(x, 70) > 0).toList());
    }

    void loadedValues() {
        paintKeys();
        String file = new File("keys.tif").getAbsolutePath();
        IJ.saveAsTiff(image.duplicate(), file);
        IJ.run("Load Outlines...", "input=[" + file + "]");
        IJ.run("Interpolate Contours...", "show_labels");
        assertFilled(WindowManager.getImage("Labels of image"));

        IJ.createImage("small", "8-bit black", 30, 20, 5).show();
        IJ.run("Load Outlines...", "input=[" + file + "]");
        assertTrue(IJ.getLog().contains("do not fit"), IJ.getLog());
    }

    /** The dialog asks about a file that exists, and still has its name after Go back. */
    void existingFile() throws IOException {
        draw(1, 40, 40);
        draw(5, 48, 40);
        Path file = Files.writeString(Path.of("set.zip").toAbsolutePath(), "mine");
        IJ.doCommand("Interpolate Contours...");
        Window dialog = opened("Interpolate Contours");
        new Thread(() -> press(dialog, "Files...")).start();
        Window files = opened("Files");
        onScreen(() ->
                parts(files, TextField.class).skip(2).findFirst().orElseThrow().setText(file.toString()));
        press(files, "OK");
        await("the name is taken", () -> parts(dialog, Button.class)
                .anyMatch(button -> button.getLabel().contains("1 set")));
        press(dialog, "OK");
        click(opened("Mean Contour"), "Go back");
        assertEquals("mine", Files.readString(file));
        press(opened("Interpolate Contours"), "OK");
        click(opened("Mean Contour"), "Replace");
        await("it is written", () -> manager.getCount() == 5 && file.toFile().length() > 100);
    }

    /** Three annotators of one COCO file each drew a square of class 5, 4 px further to the right. */
    void loadedAnnotators() throws IOException {
        String items = Stream.of(0, 1, 2)
                .map(i -> String.format(
                        Locale.ROOT,
                        "{'id':%d,'image_id':1,'category_id':5,'annotator':'%c','segmentation':[[%d,50,%d,50,%4$d,90,%3$d,90]]}",
                        i + 1,
                        'a' + i,
                        40 + 4 * i,
                        80 + 4 * i))
                .collect(Collectors.joining(","));
        Path file = Files.writeString(
                Path.of("all.json").toAbsolutePath(),
                ("{'images':[{'id':1,'file_name':'flat','width':300,'height':200}],'categories':[{'id':5,'name':'tumour'}],'annotations':["
                                + items + "]}")
                        .replace('\'', '"'));
        IJ.createImage("flat", "8-bit black", 300, 200, 1).show();
        IJ.run("Load Outlines...", "input=[" + file + "]");
        IJ.run("Average Contours...", "show_labels label_values=class expert_table=experts.csv");
        ImageProcessor mean = WindowManager.getImage("Labels of flat").getProcessor();
        assertEquals(
                List.of(0, 5, 5, 0),
                Stream.of(43, 44, 83, 84).map(x -> mean.get(x, 70)).toList());
        assertEquals(
                List.of("a", "b", "c"),
                Files.readAllLines(Path.of("experts.csv")).stream()
                        .skip(1)
                        .map(line -> line.split(",")[1])
                        .toList());
    }
}
