package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.text.TextWindow;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JTable;
import javax.swing.JTextArea;

/**
 * Drives the plugin's real windows as a user would. It knows the plugin only by what is on screen.
 */
public final class WindowScenes {

    private final ImagePlus image;
    private final RoiManager manager = new RoiManager();

    private WindowScenes(int slices) {
        image = IJ.createImage("image", "8-bit black", 300, 200, slices);
        image.show();
    }

    public static void main(String[] arguments) {
        try {
            new ImageJ();
            switch (arguments[0]) {
                case "liveAverage" -> new WindowScenes(1).liveAverage();
                case "liveStack" -> new WindowScenes(13).liveStack();
                case "objects" -> new WindowScenes(20).objects();
                case "edits" -> new WindowScenes(5).edits();
                case "replay" -> new WindowScenes(5).replay();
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

    private static void onScreen(Runnable action) {
        CompletableFuture.runAsync(action, EventQueue::invokeLater).join();
    }

    private static void await(String what, BooleanSupplier condition) {
        AtomicBoolean met = new AtomicBoolean();
        for (int i = 0; i < 1500 && !met.get(); i++) {
            IJ.wait(20);
            onScreen(() -> met.set(condition.getAsBoolean()));
        }
        assertTrue(met.get(), what);
    }

    private static Optional<Window> window(String title) {
        return Stream.of(Window.getWindows())
                .filter(Window::isShowing)
                .filter(
                        window ->
                                title.equals(
                                        window instanceof Frame frame
                                                ? frame.getTitle()
                                                : window instanceof Dialog dialog
                                                        ? dialog.getTitle()
                                                        : ""))
                .findFirst();
    }

    private static Window opened(String title) {
        await(title + " opens", () -> window(title).isPresent());
        return window(title).orElseThrow();
    }

    private static <T> Stream<T> parts(Component root, Class<T> type) {
        Stream<T> own = Stream.of(root).filter(type::isInstance).map(type::cast);
        return root instanceof Container container
                ? Stream.concat(
                        own,
                        Stream.of(container.getComponents()).flatMap(child -> parts(child, type)))
                : own;
    }

    private static void click(Window window, String label) {
        JButton button =
                parts(window, JButton.class)
                        .filter(each -> each.getText().equals(label))
                        .findFirst()
                        .orElseThrow();
        await(label + " is enabled", button::isEnabled);
        onScreen(button::doClick);
    }

    private static void press(Window dialog, String label) {
        var button =
                parts(dialog, Button.class)
                        .filter(each -> each.getLabel().trim().equals(label))
                        .findFirst()
                        .orElseThrow();
        onScreen(
                () ->
                        button.dispatchEvent(
                                new ActionEvent(button, ActionEvent.ACTION_PERFORMED, label)));
    }

    private static Checkbox box(Window dialog, String label) {
        return parts(dialog, Checkbox.class)
                .filter(each -> each.getLabel().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static String status(Window live) {
        return parts(live, JTextArea.class).findFirst().orElseThrow().getText();
    }

    private void draw(int slice, int x, int size) {
        onScreen(
                () -> {
                    image.setSlice(slice);
                    image.setRoi(new Roi(x, 50, size, size));
                    manager.runCommand("Add");
                });
    }

    private void delete(int index) {
        onScreen(
                () -> {
                    manager.setSelectedIndexes(new int[] {index});
                    manager.runCommand("Delete");
                });
    }

    private List<String> names() {
        return Stream.of(manager.getRoisAsArray()).map(Roi::getName).toList();
    }

    private static String cell(JTable list, int row, int column) {
        return row < list.getRowCount() ? String.valueOf(list.getValueAt(row, column)) : "";
    }

    /** Names, marks, confirmations and splits, which outlast saving; and a second image. */
    private void objects() {
        draw(5, 140, 40);
        draw(13, 140, 40);
        IJ.doCommand("Live Contours");
        Window live = opened("Live Contours");
        JTable list = parts(live, JTable.class).findFirst().orElseThrow();
        await("one object", () -> cell(list, 0, 3).equals("14400 voxels"));
        draw(1, 20, 30);
        draw(3, 20, 30);
        await(
                "the first keeps its name",
                () -> (cell(list, 0, 1) + cell(list, 1, 1)).equals("object 2object 1"));
        onScreen(() -> manager.rename(2, "nucleus"));
        await("one key names its object", () -> cell(list, 0, 1).equals("nucleus"));

        click(live, "Next slice");
        assertEquals(9, image.getCurrentSlice());
        click(live, "Confirm (Q)");
        await(
                "it goes on",
                () ->
                        image.getRoi() != null
                                && image.getCurrentSlice() != 9
                                && cell(list, 1, 2).equals("3"));
        assertFalse(status(live).contains("Dice"), "a confirmed prediction proves nothing");
        onScreen(
                () -> {
                    list.setRowSelectionInterval(1, 1);
                    image.setSlice(10);
                });
        click(live, "Ends here");
        await("two slices are gone", () -> cell(list, 1, 3).equals("11200 voxels"));
        click(live, "Accept");
        await("accepted", () -> names().contains("object 1 @z10"));
        onScreen(
                () -> {
                    manager.deselect();
                    manager.runCommand("Save", new File("set.zip").getAbsolutePath());
                    manager.reset();
                });
        click(live, "Undo");
        assertEquals(0, manager.getCount());
        onScreen(() -> manager.runCommand("Open", new File("set.zip").getAbsolutePath()));
        IJ.run("Interpolate Contours...", "");
        assertTrue(
                names().contains("object 1 @z10") && !names().contains("object 1 @z11"),
                names().toString());

        await("both objects", () -> cell(list, 1, 3).equals("11200 voxels"));
        onScreen(list::selectAll);
        click(live, "Merge");
        await("one object", () -> list.getRowCount() == 1 && cell(list, 0, 2).equals("5"));
        onScreen(() -> image.setSlice(4));
        click(live, "Split here");
        await("two again", () -> cell(list, 0, 2).equals("2") && cell(list, 1, 2).equals("3"));

        ImagePlus second = IJ.createImage("second", "8-bit black", 300, 200, 20);
        second.getCalibration().setUnit("mm");
        second.show();
        await(
                "it follows the second image",
                () ->
                        cell(list, 0, 3).contains("mm")
                                && second.getOverlay() != null
                                && image.getOverlay() == null);
    }

    /** A brush edit is kept, one selected ROI means all, and an error stops a script. */
    private void edits() {
        assertThrows(
                RuntimeException.class,
                () -> {
                    Thread closer = new Thread(() -> press(opened("Mean Contour"), "OK"));
                    closer.start();
                    IJ.run("Interpolate Contours...", "");
                });
        draw(1, 40, 40);
        draw(5, 48, 40);
        IJ.run("Interpolate Contours...", "");
        onScreen(() -> manager.select(image, 3));
        await("it is picked", () -> image.getRoi() != null && image.getCurrentSlice() == 3);
        onScreen(
                () -> {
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
                new Thread(
                        () -> IJ.runPlugIn("org.meancontour.plugin.JobCommand", "interpolate"),
                        "Run$_stale");
        searchBar.start();
        press(opened("Interpolate Contours"), "Cancel");
    }

    /**
     * What is recorded replays, also with a plot, and after a ROI was picked and Accept pressed.
     */
    private void replay() {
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
        await(
                "both runs are recorded",
                () -> recorder.getText().split("Interpolate Contours").length == 3);
        String macro = recorder.getText();
        recorder.close();
        ((ImageWindow) plot).close();
        List.of(4, 3, 2).forEach(this::delete);
        assertNotEquals("[aborted]", IJ.runMacro(macro), macro);
        assertEquals(5, manager.getCount());
    }

    private List<Integer> previewed() {
        Roi[] overlay = image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray();
        return Stream.of(overlay)
                .filter(roi -> roi.getStrokeWidth() > 1)
                .map(roi -> (int) Math.round(roi.getXBase()))
                .toList();
    }

    private static void assertNothingIsLeft(int listeners) {
        await("the window closes", () -> window("Live Contours").isEmpty());
        await(
                "the threads end",
                () ->
                        Thread.getAllStackTraces().keySet().stream()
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
                () ->
                        previewed().equals(List.of(44))
                                && status(live).contains("Dice with the consensus 0.933"));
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

        onScreen(() -> live.dispatchEvent(new WindowEvent(live, WindowEvent.WINDOW_CLOSING)));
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
                () ->
                        previewed().equals(List.of(42, 44, 46))
                                && status(live).contains("Volume 8000"));
        click(live, "Accept");
        assertEquals(5, manager.getCount());

        click(live, "Next slice");
        assertEquals(3, image.getCurrentSlice());
        assertEquals(new Rectangle(44, 50, 40, 40), image.getRoi().getBounds());
        onScreen(() -> manager.runCommand("Add"));
        await("the corrected outline is a key", () -> previewed().equals(List.of(42, 46)));
        click(live, "Accept");
        assertEquals(5, manager.getCount());
        click(live, "Undo");
        assertEquals(6, manager.getCount());
        click(live, "Undo");
        assertEquals(3, manager.getCount());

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
        onScreen(
                () ->
                        Stream.of("Linear, not smooth", "Show tables")
                                .forEach(label -> box(dialog, label).setState(true)));
        press(dialog, "OK");
        await("the run is recorded", () -> recorder.getText().contains("Contours"));
        assertEquals(
                "run(\"Interpolate Contours...\", \"use_image linear show_tables\");\n",
                recorder.getText());
        assertNull(image.getOverlay());
        assertEquals(3, image.getCanvas().getShowAllList().size());

        JTable slices = parts(opened("Mean Contour: Review"), JTable.class).toList().get(1);
        onScreen(() -> slices.setRowSelectionInterval(1, 1));
        assertEquals(2, image.getCurrentSlice());
        assertEquals(new Rectangle(44, 50, 40, 40), image.getRoi().getBounds());

        String macro = recorder.getText();
        delete(2);
        IJ.runMacro(macro);
        assertEquals("object 1 @z2", manager.getName(2));

        Stream.of("Volumes", "Slices")
                .forEach(name -> ((TextWindow) opened("Mean Contour: " + name)).close(false));
        IJ.runMacro("run('Interpolate Contours...');");
        assertTrue(
                window("Mean Contour: Volumes").isEmpty(),
                "a macro ignores what the dialog remembers");
        IJ.doCommand("Interpolate Contours...");
        assertTrue(
                box(opened("Interpolate Contours"), "Linear, not smooth").getState(),
                "the dialog remembers");
    }

    private void cancel() throws InterruptedException {
        onScreen(
                () ->
                        IntStream.range(0, 6000)
                                .forEach(
                                        i ->
                                                manager.add(
                                                        new OvalRoi(
                                                                i / 3 % 50 * 60 + i % 3,
                                                                i / 150 * 60,
                                                                40,
                                                                42),
                                                        -1)));
        Thread run = new Thread(() -> IJ.run("Average Contours...", "method=paper out=mean.zip"));
        run.setUncaughtExceptionHandler(
                (thread, stop) -> assertEquals(Macro.MACRO_CANCELED, stop.getMessage()));
        run.start();
        await(
                "work begins",
                () ->
                        Thread.getAllStackTraces().values().stream()
                                .flatMap(Stream::of)
                                .anyMatch(frame -> frame.getClassName().endsWith("PaperMean")));
        IJ.setKeyDown(KeyEvent.VK_ESCAPE);
        run.join();
        assertEquals(6000, manager.getCount());
        assertFalse(new File("mean.zip").exists());
    }
}
