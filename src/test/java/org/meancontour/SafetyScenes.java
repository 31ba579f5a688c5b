package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.Prefs;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.process.ImageProcessor;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;

/** No edit in the live window is lost or misplaced. All objects are squares of 40 px that touch. */
final class SafetyScenes extends Scene {
    private Window live;
    private JTable list;

    SafetyScenes() {
        super(20);
    }

    private void open() {
        IJ.doCommand("Live Contours");
        live = opened("Live Contours");
        list = parts(live, JTable.class).findFirst().orElseThrow();
    }

    private void threeObjects() {
        for (int slice : new int[] {1, 10, 20}) {
            List.of(40, 80, 120).forEach(x -> draw(slice, x, 40));
        }
        onScreen(image::deleteRoi);
        open();
        await("three objects", () -> cell(list, 2, 3).equals("32000 voxels"));
    }

    private List<String> contents() {
        return Stream.of(manager.getRoisAsArray())
                .map(roi -> Arrays.toString(RoiEncoder.saveAsByteArray((Roi) roi.clone())))
                .toList();
    }

    private boolean says(String text) {
        return parts(live, JLabel.class).anyMatch(label -> label.getText().contains(text));
    }

    private boolean isEnabled(String label) {
        return parts(live, JButton.class).anyMatch(button -> button.getText().equals(label) && button.isEnabled());
    }

    /** Presses a button, and answers whatever it asks. */
    private void act(String label, String name) {
        JButton button = parts(live, JButton.class)
                .filter(each -> each.getText().equals(label))
                .findFirst()
                .orElseThrow();
        EventQueue.invokeLater(() -> button.doClick(0));
        for (int i = 0; i < 4; i++) {
            IJ.wait(50);
            onScreen(() -> window("Input").ifPresent(dialog -> answer(dialog, name)));
            window("Mean Contour").ifPresent(dialog -> onScreen(dialog::dispose));
        }
    }

    private static void answer(Window dialog, String name) {
        parts(dialog, JTextField.class).forEach(field -> field.setText(name));
        parts(dialog, JButton.class)
                .filter(each -> each.getText().equals("OK"))
                .toList()
                .forEach(JButton::doClick);
    }

    void undoAll() {
        threeObjects();
        List<String> first = contents();
        Random random = new Random(7);
        List<String> actions =
                List.of("Confirm (Q)", "Rename", "Merge", "Split here", "Ends here", "Absent here", "Accept");
        for (int step = 0; step < 35; step++) {
            String action = actions.get(step < actions.size() ? step : random.nextInt(actions.size()));
            onScreen(() -> chooseAtRandom(random, action.equals("Merge")));
            if (action.startsWith("Confirm")) {
                act("Next slice", "");
            }
            act(action, "cell " + (char) ('a' + random.nextInt(26)));
        }
        act("Accept", "");
        IJ.wait(2000);

        List<String> last = contents();
        int steps = travel("Undo");
        assertEquals(first, contents());
        assertTrue(steps > 15, steps + " steps");
        assertEquals(steps, travel("Redo"));
        assertEquals(last, contents());
    }

    private void chooseAtRandom(Random random, boolean two) {
        image.deleteRoi();
        image.setSlice(2 + random.nextInt(18));
        int row = random.nextInt(100) % list.getRowCount();
        list.setRowSelectionInterval(row, two ? Math.max(0, row - 1) : row);
    }

    private int travel(String button) {
        int steps = 0;
        for (; isEnabled(button); steps++) {
            click(live, button);
        }
        return steps;
    }

    private boolean hasKey(String object, int slice, int y) {
        return Stream.of(manager.getRoisAsArray())
                .anyMatch(roi ->
                        roi.getName().startsWith(object) && roi.getZPosition() == slice && roi.getBounds().y == y);
    }

    /** A correction stays on its slice and with its object, and Accept keeps it. */
    void corrections() {
        threeObjects();
        click(live, "Next slice");
        await("a preview is offered", () -> image.getRoi() != null);
        int slice = image.getCurrentSlice();
        Rectangle offered = image.getRoi().getBounds();
        String object = "object " + offered.x / 40;
        onScreen(() -> {
            image.getRoi().setLocation(offered.x, 53);
            image.setSlice(slice + 1);
        });
        await("the window names both", () -> says("'" + object + "' on slice " + slice + " (not the one shown)"));
        click(live, "Accept");
        await("the correction is a key", () -> manager.getCount() == 60 && hasKey(object, slice, 53));

        onScreen(() -> {
            list.setRowSelectionInterval(0, 0);
            image.setSlice(3);
            image.setRoi(new Roi(120, 48, 40, 40));
        });
        await("a drawing is of the object under it", () -> says("'object 3' on slice 3"));
        click(live, "Confirm (Q)");
        await("it replaces that object's outline", () -> manager.getCount() == 60 && hasKey("object 3", 3, 48));

        await("the preview is up to date", () -> status(live).contains("11 keys"));
        List<Roi> before = List.of(image.getOverlay().toArray());
        Set<Roi> known = Collections.newSetFromMap(new IdentityHashMap<>());
        known.addAll(before);
        onScreen(() -> paintObjects(58));
        await(
                "the preview follows new pixels",
                () -> !known.containsAll(List.of(image.getOverlay().toArray())));
    }

    private void paintObjects(int y) {
        for (int slice = 1; slice <= 20; slice++) {
            ImageProcessor pixels = image.getStack().getProcessor(slice);
            pixels.setValue(200);
            pixels.fillRect(40, y, 120, 40);
        }
    }

    /** Two objects with keys and ends of their own add up, and their halves do too. */
    void mergeAndSplit() {
        draw(1, 40, 40);
        draw(12, 40, 40);
        draw(6, 140, 40);
        draw(20, 140, 40);
        onScreen(() -> {
            image.deleteRoi();
            List.of(0, 1, 2, 3).forEach(i -> manager.rename(i, i < 2 ? "left" : "right"));
        });
        open();
        await("two objects", () -> cell(list, 1, 3).equals(15 * 1600 + " voxels"));
        onScreen(list::selectAll);
        click(live, "Merge");
        await(
                "nothing vanishes",
                () -> list.getRowCount() == 1 && cell(list, 0, 3).equals((12 + 15) * 1600 + " voxels"));
        onScreen(() -> image.setSlice(16));
        click(live, "Split here");
        await(
                "both reach the cut",
                () -> cell(list, 0, 3).equals((12 + 10) * 1600 + " voxels")
                        && cell(list, 1, 3).equals(5 * 1600 + " voxels"));
    }

    /** The process is halted right after this, with no chance to tidy up. */
    void crash() {
        threeObjects();
        click(live, "Accept");
        await("the work is marked", () -> manager.getCount() == 60 && says("not saved"));
        File folder = new File(Prefs.getPrefsDir(), "mean-contour-recovery");
        await(
                "it is kept",
                () -> folder.isDirectory() && Stream.of(folder.list()).anyMatch(name -> name.endsWith(".zip")));
    }

    void recover() {
        open();
        click(opened("Mean Contour"), "Recover");
        await("all is back", () -> manager.getCount() == 60 && cell(list, 2, 2).equals("3") && says("not saved"));
        EventQueue.invokeLater(() -> live.dispatchEvent(new WindowEvent(live, WindowEvent.WINDOW_CLOSING)));
        click(opened("Mean Contour"), "Cancel");
        assertTrue(live.isShowing());
        EventQueue.invokeLater(() -> live.dispatchEvent(new WindowEvent(live, WindowEvent.WINDOW_CLOSING)));
        click(opened("Mean Contour"), "Don't save");
        await("nothing is left", () -> new File(Prefs.getPrefsDir(), "mean-contour-recovery").list().length == 0);
    }
}
