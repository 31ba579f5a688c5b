package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImageStack;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;

/** A review of whole objects by its keys, which a crash interrupts. */
final class DecisionScenes extends Scene {
    private static final String WINDOW = "Review Consensus";

    DecisionScenes() {
        super(3);
    }

    private void outline(String name, int x) {
        for (int slice : new int[] {1, 3}) {
            Roi roi = new Roi(x, 50, 30, 30);
            roi.setName(name);
            roi.setPosition(slice);
            onScreen(() -> manager.add(roi, -1));
        }
    }

    private void key(int code, int modifiers) {
        KeyEvent event =
                new KeyEvent(image.getCanvas(), KeyEvent.KEY_PRESSED, 0, modifiers, code, KeyEvent.CHAR_UNDEFINED);
        onScreen(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager().dispatchEvent(event));
    }

    private static void awaitLeft(int count) {
        Window queue = opened(WINDOW);
        await(count + " left", () -> parts(queue, JLabel.class)
                .anyMatch(label -> String.valueOf(label.getText()).startsWith(count + " of 3 left")));
    }

    private static void review() {
        new Thread(() -> IJ.run(WINDOW + "...", "fill")).start();
    }

    void decide() {
        List.of("ann", "bo", "cy").forEach(expert -> outline(expert + ": shared", 10));
        outline("ann: first", 60);
        outline("bo: second", 110);
        outline("cy: third", 160);
        review();
        awaitLeft(3);
        key(KeyEvent.VK_R, 0);
        key(KeyEvent.VK_Z, InputEvent.CTRL_DOWN_MASK);
        awaitLeft(3);
        key(KeyEvent.VK_A, 0);
        key(KeyEvent.VK_DELETE, 0);
        awaitLeft(1);
        key(KeyEvent.VK_B, 0);
        key(KeyEvent.VK_B, 0);
        assertEquals(
                Collections.nCopies(3, "consensus 2"),
                Stream.of(manager.getSelectedRoisAsArray()).map(Roi::getName).toList());
        onScreen(opened(WINDOW)::dispose);
    }

    void goOn() {
        review();
        click(opened("Mean Contour"), "Recover");
        awaitLeft(1);
        onScreen(() -> image.setRoi(new Roi(162, 52, 20, 20)));
        key(KeyEvent.VK_A, 0);
        awaitLeft(0);
        IJ.run("Export Outlines...", "labels=final.tif");
        ImageStack labels = IJ.openImage("final.tif").getStack();
        for (int slice = 1; slice <= 3; slice++) {
            ImageProcessor plane = labels.getProcessor(slice);
            assertEquals(
                    List.of(1, 2, 0, 3),
                    Stream.of(20, 70, 120, 170).map(x -> plane.get(x, 60)).toList());
        }
        assertEquals(
                900 + 900 + 400,
                IntStream.rangeClosed(1, 3)
                        .map(slice -> labels.getProcessor(slice).getHistogram()[3])
                        .sum());
    }
}
