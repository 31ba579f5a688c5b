package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.HardShapes.box;

import ij.IJ;
import java.awt.Button;
import java.awt.Component;
import java.awt.Label;
import java.awt.TextField;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.List;
import javax.swing.JTabbedPane;
import javax.swing.JTable;

/** From the experts' files to the review of their consensus. */
final class ReviewScenes extends Scene {
    ReviewScenes() {
        super(1);
    }

    private void save(String folder, int x) {
        assertTrue(new File(folder).mkdir());
        draw(1, x, 60);
        onScreen(() -> {
            manager.runCommand("Save", new File(folder, "img1.zip").getAbsolutePath());
            manager.reset();
        });
    }

    private int paintedAt(int x, int y) {
        BufferedImage screen = new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB);
        image.getCanvas().paint(screen.getGraphics());
        return screen.getRGB(x, y) & 0xFFFFFF;
    }

    void review() {
        save("a", 40);
        save("b", 48);
        image.deleteRoi();
        IJ.run("Load Expert Sets...", "input=[a/img1.zip|b/img1.zip]");
        assertEquals(
                List.of("a", "b"),
                names().stream().map(name -> name.split(":")[0]).toList());
        IJ.doCommand("Average Contours...");
        Window dialog = opened("Average Contours");
        await("the magenta preview lies on the experts' common edge", () -> paintedAt(70, 50) == 0xFF40FF);
        onScreen(() -> box(dialog, "Show tables").setState(true));
        new Thread(() -> press(dialog, "Files...")).start();
        Window files = opened("Files");
        TextField rois = (TextField) parts(files, Component.class)
                .dropWhile(
                        each -> !(each instanceof Label label && label.getText().startsWith("Save ROIs to")))
                .filter(TextField.class::isInstance)
                .findFirst()
                .orElseThrow();
        onScreen(() -> rois.setText(new File("mean").getAbsolutePath()));
        press(files, "OK");
        await("the files are chosen", () -> parts(dialog, Button.class)
                .anyMatch(each -> each.getLabel().contains("1 set")));
        press(dialog, "OK");
        JTabbedPane tabs = parts(opened("Mean Contour: Review"), JTabbedPane.class)
                .findFirst()
                .orElseThrow();
        assertTrue(new File("mean.zip").isFile() && IJ.getLog().contains("mean.zip"));
        assertEquals(3, image.getCanvas().getShowAllList().size());
        JTable experts = parts(tabs.getComponentAt(tabs.indexOfTab("Experts")), JTable.class)
                .findFirst()
                .orElseThrow();
        for (int row : new int[] {0, 1}) {
            onScreen(() -> experts.setRowSelectionInterval(row, row));
            assertEquals(
                    cell(experts, row, 0).equals("a") ? 40 : 48, image.getRoi().getBounds().x);
        }
    }
}
