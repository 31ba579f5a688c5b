package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JTable;
import javax.swing.JTextArea;

/** An image and the ROI Manager in a real ImageJ, and the means to use what is on screen. */
abstract class Scene {
    final ImagePlus image;
    final RoiManager manager = new RoiManager();

    Scene(ImagePlus image) {
        this.image = image;
        image.show();
    }

    Scene(int slices) {
        this(IJ.createImage("image", "8-bit black", 300, 200, slices));
    }

    static void onScreen(Runnable action) {
        CompletableFuture.runAsync(action, EventQueue::invokeLater).join();
    }

    static void await(String what, BooleanSupplier condition) {
        AtomicBoolean met = new AtomicBoolean();
        for (int i = 0; i < 1500 && !met.get(); i++) {
            IJ.wait(20);
            onScreen(() -> met.set(condition.getAsBoolean()));
        }
        assertTrue(met.get(), what);
    }

    static Optional<Window> window(String title) {
        return Stream.of(Window.getWindows())
                .filter(Window::isShowing)
                .filter(window -> title.equals(
                        window instanceof Frame frame
                                ? frame.getTitle()
                                : window instanceof Dialog dialog ? dialog.getTitle() : ""))
                .findFirst();
    }

    static Window opened(String title) {
        await(title + " opens", () -> window(title).isPresent());
        return window(title).orElseThrow();
    }

    static <T> Stream<T> parts(Component root, Class<T> type) {
        Stream<T> own = Stream.of(root).filter(type::isInstance).map(type::cast);
        return root instanceof Container container
                ? Stream.concat(own, Stream.of(container.getComponents()).flatMap(child -> parts(child, type)))
                : own;
    }

    static void click(Window window, String label) {
        JButton button = parts(window, JButton.class)
                .filter(each -> each.getText().equals(label))
                .findFirst()
                .orElseThrow();
        await(label + " is enabled", button::isEnabled);
        onScreen(button::doClick);
    }

    static void press(Window dialog, String label) {
        var button = parts(dialog, Button.class)
                .filter(each -> each.getLabel().trim().equals(label))
                .findFirst()
                .orElseThrow();
        onScreen(() -> button.dispatchEvent(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, label)));
    }

    static Checkbox box(Window dialog, String label) {
        return parts(dialog, Checkbox.class)
                .filter(each -> each.getLabel().equals(label))
                .findFirst()
                .orElseThrow();
    }

    static String status(Window live) {
        return parts(live, JTextArea.class).findFirst().orElseThrow().getText();
    }

    void draw(int slice, int x, int size) {
        onScreen(() -> {
            image.setSlice(slice);
            image.setRoi(new Roi(x, 50, size, size));
            manager.runCommand("Add");
        });
    }

    void delete(int index) {
        onScreen(() -> {
            manager.setSelectedIndexes(new int[] {index});
            manager.runCommand("Delete");
        });
    }

    List<String> names() {
        return Stream.of(manager.getRoisAsArray()).map(Roi::getName).toList();
    }

    static String cell(JTable list, int row, int column) {
        return row < list.getRowCount() ? String.valueOf(list.getValueAt(row, column)) : "";
    }
}
