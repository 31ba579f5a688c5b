package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.HardShapes.box;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Macro;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.frame.Recorder;
import ij.text.TextWindow;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.io.File;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;

/**
 * Drives the plugin's real windows as a user would. It knows the plugin only by what is on screen.
 */
public final class WindowScenes extends Scene {
    private WindowScenes(int slices) {
        super(slices);
    }

    public static void main(String[] arguments) {
        try {
            new ImageJ();
            switch (arguments[0]) {
                case "liveAverage" -> new WindowScenes(1).liveAverage();
                case "acceptTwice" -> new LabelScenes(1).acceptTwice();
                case "liveStack" -> new WindowScenes(13).liveStack();
                case "objects" -> new AnnotatingScenes(20).objects();
                case "edits" -> new AnnotatingScenes(5).edits();
                case "replay" -> new AnnotatingScenes(5).replay();
                case "hyperstack" -> new AnnotatingScenes(2, 10, 3).hyperstack();
                case "beforeRestart" -> new AnnotatingScenes(20).beforeRestart();
                case "afterRestart" -> new AnnotatingScenes(20).afterRestart();
                case "undoAll" -> new SafetyScenes().undoAll();
                case "corrections" -> new SafetyScenes().corrections();
                case "mergeAndSplit" -> new SafetyScenes().mergeAndSplit();
                case "crash" -> new SafetyScenes().crash();
                case "recover" -> new SafetyScenes().recover();
                case "labels" -> new LabelScenes().labels();
                case "loadedValues" -> new LabelScenes().loadedValues();
                case "loadedAnnotators" -> new LabelScenes().loadedAnnotators();

                case "existingFile" -> new LabelScenes().existingFile();
                case "review" -> new ReviewScenes().review();
                case "decide" -> new DecisionScenes().decide();
                case "decideOn" -> new DecisionScenes().goOn();
                case "commands" -> new SciJavaScenes().commands();
                case "dialog" -> new WindowScenes(3).dialog();
                default -> new WindowScenes(1).cancel();
            }
        } catch (Exception | AssertionError e) {
            e.printStackTrace();
            System.err.println(IJ.getLog());
            Runtime.getRuntime().halt(1);
        }
        Runtime.getRuntime().halt(0);
    }

    private List<Integer> previewed() {
        Roi[] overlay =
                image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray();
        return Stream.of(overlay)
                .filter(roi -> roi.getStrokeWidth() > 1)
                .map(roi -> (int) Math.round(roi.getXBase()))
                .toList();
    }

    private static void assertNothingIsLeft(int listeners) {
        await("the window closes", () -> window("Live Contours").isEmpty());
        await("the threads end", () -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("Mean Contour")));
        assertEquals(listeners, listeners());
    }

    /** The oldest ImageJ does not tell. */
    private static int listeners() {
        return IJ.getVersion().startsWith("1.53") ? 0 : ImagePlus.getListeners().size();
    }

    private void liveAverage() {
        Roi own = new OvalRoi(5, 5, 9, 9);
        image.setOverlay(new Overlay(own));
        int listeners = ImagePlus.getListeners().size();
        IJ.doCommand("Live Contours");
        Window live = opened("Live Contours");
        draw(1, 40, 60);
        draw(1, 48, 60);
        await(
                "the preview appears",
                () -> previewed().equals(List.of(44)) && status(live).contains("Dice with the consensus 0.933"));
        onScreen(() -> manager.getRoi(1).setLocation(52, 50));
        await("the preview follows a move", () -> previewed().equals(List.of(46)));

        click(live, "Accept");
        assertEquals("consensus 1", manager.getName(2));
        click(live, "Undo");
        assertEquals(2, manager.getCount());
        delete(1);
        await("the preview follows a deletion", () -> previewed().isEmpty());
        draw(1, 44, 60);
        await("the preview is back", () -> previewed().equals(List.of(42)));

        EventQueue.invokeLater(() -> live.dispatchEvent(new WindowEvent(live, WindowEvent.WINDOW_CLOSING)));
        click(opened("Mean Contour"), "Don't save");
        assertNothingIsLeft(listeners);
        assertEquals(1, image.getOverlay().size());
        assertSame(own, image.getOverlay().get(0));
    }

    private void liveStack() {
        int listeners = listeners();
        draw(1, 40, 40);
        draw(5, 48, 40);
        IJ.doCommand("Live Contours");
        Window live = opened("Live Contours");
        await(
                "the preview fills the gap",
                () -> previewed().equals(List.of(42, 44, 46)) && status(live).contains("Volume 8000"));
        click(live, "Accept");
        await("accepted", () -> manager.getCount() == 5);

        click(live, "Next slice");
        await("it goes to the middle", () -> image.getCurrentSlice() == 3);
        assertEquals(new Rectangle(44, 50, 40, 40), image.getRoi().getBounds());
        onScreen(() -> manager.runCommand("Add"));
        await("the corrected outline is a key", () -> previewed().equals(List.of(42, 46)));
        click(live, "Accept");
        await("accepted", () -> manager.getCount() == 5);
        click(live, "Undo");
        assertEquals(6, manager.getCount());
        click(live, "Undo");
        assertEquals(5, manager.getCount());
        click(live, "Undo");
        assertEquals(2, manager.getCount());

        onScreen(image::close);
        assertNothingIsLeft(listeners);
    }

    private void dialog() {
        draw(1, 40, 40);
        draw(3, 48, 40);
        onScreen(manager::deselect);
        Recorder recorder = new Recorder();
        IJ.doCommand("Interpolate Contours...");
        Window dialog = opened("Interpolate Contours");
        await("the dialog previews", () -> previewed().equals(List.of(44)));
        onScreen(() -> Stream.of("Linear, not smooth", "Show tables")
                .forEach(label -> box(dialog, label).setState(true)));
        press(dialog, "OK");
        await("the run is recorded", () -> recorder.getText().contains("Contours"));
        assertEquals("run(\"Interpolate Contours...\", \"use_image linear show_tables\");\n", recorder.getText());
        assertNull(image.getOverlay());
        assertEquals(3, image.getCanvas().getShowAllList().size());

        JTable slices =
                parts(opened("Mean Contour: Review"), JTable.class).toList().get(1);
        onScreen(() -> slices.setRowSelectionInterval(1, 1));
        assertEquals(2, image.getCurrentSlice());
        assertEquals(new Rectangle(44, 50, 40, 40), image.getRoi().getBounds());

        String macro = recorder.getText();
        delete(2);
        IJ.runMacro(macro);
        assertEquals("object 1 @z2", manager.getName(2));

        Stream.of("Volumes", "Slices").forEach(name -> ((TextWindow) opened("Mean Contour: " + name)).close(false));
        IJ.runMacro("run('Interpolate Contours...');");
        assertTrue(window("Mean Contour: Volumes").isEmpty(), "a macro ignores what the dialog remembers");
        IJ.doCommand("Interpolate Contours...");
        assertTrue(box(opened("Interpolate Contours"), "Linear, not smooth").getState(), "the dialog remembers");
    }

    private void cancel() throws InterruptedException {
        onScreen(() -> IntStream.range(0, 6000)
                .forEach(i -> manager.add(new OvalRoi(i / 3 % 50 * 60 + i % 3, i / 150 * 60, 40, 42), -1)));
        Thread run = new Thread(() -> IJ.run("Average Contours...", "method=paper out=mean.zip"));
        run.setUncaughtExceptionHandler((thread, stop) -> assertEquals(Macro.MACRO_CANCELED, stop.getMessage()));
        run.start();
        await("work begins", () -> Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().endsWith("PaperMean")));
        IJ.setKeyDown(KeyEvent.VK_ESCAPE);
        run.join();
        assertEquals(6000, manager.getCount());
        assertFalse(new File("mean.zip").exists());
    }
}
