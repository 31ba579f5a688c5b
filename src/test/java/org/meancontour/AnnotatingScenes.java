package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.HardShapes.box;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.plugin.frame.Recorder;
import java.awt.Choice;
import java.awt.Window;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JTable;

/** What a day of annotating needs of the windows. */
final class AnnotatingScenes extends Scene {
    AnnotatingScenes(int slices) {
        super(slices);
    }

    AnnotatingScenes(int channels, int slices, int frames) {
        super(IJ.createHyperStack("image", 300, 200, channels, slices, frames, 8));
    }

    /** Names, marks, confirmations and splits, which outlast saving; and a second image. */
    void objects() {
        draw(5, 140, 40);
        draw(13, 140, 40);
        IJ.doCommand("Live Contours");
        Window live = opened("Live Contours");
        JTable list = parts(live, JTable.class).findFirst().orElseThrow();
        await("one object", () -> cell(list, 0, 3).equals("14400 voxels"));
        draw(1, 20, 30);
        draw(3, 20, 30);
        await("the first keeps its name", () -> (cell(list, 0, 1) + cell(list, 1, 1)).equals("object 2object 1"));
        onScreen(() -> manager.rename(2, "nucleus"));
        await("one key names its object", () -> cell(list, 0, 1).equals("nucleus"));

        click(live, "Next slice");
        assertEquals(9, image.getCurrentSlice());
        click(live, "Confirm (Q)");
        await(
                "it goes on",
                () -> image.getRoi() != null
                        && image.getCurrentSlice() != 9
                        && cell(list, 1, 2).equals("3"));
        assertFalse(status(live).contains("Dice"), "a confirmed prediction proves nothing");
        onScreen(() -> {
            list.setRowSelectionInterval(1, 1);
            image.setSlice(10);
        });
        click(live, "Ends here");
        await("two slices are gone", () -> cell(list, 1, 3).equals("11200 voxels"));
        click(live, "Accept");
        await("accepted", () -> names().contains("object 1 @z10"));
        onScreen(() -> {
            manager.deselect();
            manager.runCommand("Save", new File("set.zip").getAbsolutePath());
            manager.reset();
        });
        onScreen(() -> manager.runCommand("Open", new File("set.zip").getAbsolutePath()));
        IJ.run("Interpolate Contours...", "");
        assertTrue(names().contains("object 1 @z10") && !names().contains("object 1 @z11"), names().toString());

        await("both objects", () -> cell(list, 1, 3).equals("11200 voxels"));
        onScreen(list::selectAll);
        click(live, "Merge");
        await("one object", () -> list.getRowCount() == 1);
        onScreen(() -> image.setSlice(4));
        click(live, "Split here");
        await("two again", () -> list.getRowCount() == 2 && cell(list, 0, 3).equals("2700 voxels"));

        ImagePlus second = IJ.createImage("second", "8-bit black", 300, 200, 20);
        second.getCalibration().setUnit("mm");
        second.show();
        await(
                "it follows the second image",
                () -> cell(list, 0, 3).contains("mm") && second.getOverlay() != null && image.getOverlay() == null);
    }

    /** A brush edit is kept, one selected ROI means all, and an error stops a script. */
    void edits() {
        assertThrows(RuntimeException.class, () -> {
            Thread closer = new Thread(() -> press(opened("Mean Contour"), "OK"));
            closer.start();
            IJ.run("Interpolate Contours...", "");
        });
        draw(1, 40, 40);
        draw(5, 48, 40);
        IJ.run("Interpolate Contours...", "");
        onScreen(() -> manager.select(image, 3));
        await("it is picked", () -> image.getRoi() != null && image.getCurrentSlice() == 3);
        onScreen(() -> {
            Roi picked = image.getRoi();
            Roi brushed = new ShapeRoi(picked).or(new ShapeRoi(new Roi(80, 60, 20, 10)));
            brushed.copyAttributes(picked);
            image.setRoi(brushed);
        });
        await("the edit is kept", () -> manager.getRoi(3).getBounds().width == 56);
        IJ.run("Interpolate Contours...", "");
        assertEquals(5, manager.getCount());
        assertEquals(56, manager.getRoi(names().indexOf("object 1 @z3")).getBounds().width);

        Thread searchBar =
                new Thread(() -> IJ.runPlugIn("org.meancontour.fronts.plugin.JobCommand", "interpolate"), "Run$_stale");
        searchBar.start();
        press(opened("Interpolate Contours"), "Cancel");
    }

    /**
     * What is recorded replays, also with a plot, and after a ROI was picked and Accept pressed.
     */
    void replay() {
        draw(1, 40, 40);
        draw(5, 48, 40);
        Recorder recorder = new Recorder();
        IJ.doCommand("Interpolate Contours...");
        Window dialog = opened("Interpolate Contours");
        onScreen(() -> box(dialog, "Plot area per slice").setState(true));
        press(dialog, "OK");
        Window plot = opened("Mean Contour: Area per Slice");
        await("the image is current again", () -> WindowManager.getCurrentImage() == image);
        IJ.doCommand("Live Contours");
        Window live = opened("Live Contours");
        onScreen(() -> manager.select(image, 0));
        click(live, "Accept");
        await("both runs are recorded", () -> recorder.getText().split("Interpolate Contours").length == 3);
        String macro = recorder.getText();
        recorder.close();
        ((ImageWindow) plot).close();
        List.of(4, 3, 2).forEach(this::delete);
        assertNotEquals("[aborted]", IJ.runMacro(macro), macro);
        assertEquals(5, manager.getCount());
    }

    /** A plain position is a slice, frames are not summed, and time makes no volume. */
    void hyperstack() {
        image.getCalibration().setUnit("mm");
        for (int slice : new int[] {3, 9}) {
            Roi key = new Roi(10, 10, 20, 20);
            key.setPosition(slice);
            onScreen(() -> manager.add(key, -1));
        }
        IJ.run("Interpolate Contours...", "");
        assertEquals(
                List.of(3, 9, 4, 5, 6, 7, 8),
                Stream.of(manager.getRoisAsArray()).map(Roi::getZPosition).toList());
        onScreen(manager::reset);
        for (int i = 0; i < 4; i++) {
            Roi key = new Roi(10, 10, 20, 20);
            key.setPosition(1, 1 + 2 * (i % 2), 1 + 2 * (i / 2));
            onScreen(() -> manager.add(key, -1));
        }
        IJ.doCommand("Live Contours");
        Window live = opened("Live Contours");
        await("each frame has its volume", () -> status(live).contains("in each stack 1200 to 1200 mm\u00B3"));
        new Thread(() -> click(live, "Options...")).start();
        Window options = opened("Live Contours Options");
        onScreen(() -> parts(options, Choice.class).forEach(choice -> choice.select("time")));
        press(options, "OK");
        await("time makes no volume", () -> status(live).contains("1200 mm\u00B2 \u00D7 frames"));
    }

    /** Three touching objects, of which one is absent from a slice. */
    void beforeRestart() {
        for (int slice : new int[] {1, 10, 20}) {
            List.of(40, 80, 120).forEach(x -> draw(slice, x, 40));
        }
        IJ.doCommand("Live Contours");
        Window live = opened("Live Contours");
        JTable list = parts(live, JTable.class).findFirst().orElseThrow();
        await("three objects", () -> cell(list, 2, 3).equals("32000 voxels"));
        onScreen(() -> {
            list.setRowSelectionInterval(2, 2);
            image.setSlice(15);
        });
        click(live, "Absent here");
        await("a slice is gone", () -> cell(list, 2, 3).equals("30400 voxels"));
        click(live, "Accept");
        await("accepted", () -> names().contains("object 3 @z14"));
        onScreen(() -> {
            manager.deselect();
            manager.runCommand("Save", new File("set.zip").getAbsolutePath());
        });
    }

    /** In another process, the work goes on where it stopped. */
    void afterRestart() {
        onScreen(() -> manager.runCommand("Open", new File("set.zip").getAbsolutePath()));
        IJ.doCommand("Live Contours");
        Window live = opened("Live Contours");
        JTable list = parts(live, JTable.class).findFirst().orElseThrow();
        await("the mark holds", () -> cell(list, 2, 3).equals("30400 voxels"));
        draw(5, 80, 40);
        await("a new key counts", () -> cell(list, 1, 2).equals("4"));
        for (int row = 0; row < 3; row++) {
            assertEquals("object " + (row + 1), cell(list, row, 1));
            assertEquals(1600 * (row < 2 ? 20 : 19) + " voxels", cell(list, row, 3));
        }
    }
}
