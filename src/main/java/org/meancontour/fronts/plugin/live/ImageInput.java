package org.meancontour.fronts.plugin.live;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.gui.RoiListener;
import ij.gui.Toolbar;
import ij.plugin.frame.RoiManager;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Map;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.model.geometry.Vec;

/** Hears the clicks on one image, the changes of its selection and the live window's keys, until it is closed. */
final class ImageInput extends MouseAdapter implements KeyEventDispatcher, RoiListener {
    private final ImagePlus image;
    private final ImageCanvas canvas;
    private final Corrections corrections;
    private final Map<KeyStroke, Runnable> keys;

    /** Takes what each key does. */
    ImageInput(ImagePlus image, Corrections corrections, Map<KeyStroke, Runnable> keys) {
        this.image = image;
        this.corrections = corrections;
        this.keys = keys;
        canvas = image.getCanvas();
        canvas.addMouseListener(this);
        Roi.addRoiListener(this);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
    }

    /** A click that has begun a selection, or was meant for another tool, is left alone. */
    @Override
    public void mouseClicked(MouseEvent event) {
        if (image.getRoi() == null
                && event.getButton() == MouseEvent.BUTTON1
                && event.getModifiersEx() == 0
                && Toolbar.getToolId() <= Toolbar.FREEROI) {
            Host.attempt(
                    false,
                    () -> corrections.pick(
                            new Vec(canvas.offScreenXD(event.getX()), canvas.offScreenYD(event.getY()))));
        }
    }

    @Override
    public void roiModified(@Nullable ImagePlus changed, int kind) {
        if (changed == image && EventQueue.isDispatchThread()) {
            corrections.draft.observe();
        }
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        Component source = event.getComponent();
        Component window = source instanceof Window ? source : SwingUtilities.getWindowAncestor(source);
        Runnable action = keys.get(KeyStroke.getKeyStroke(event.getKeyCode(), event.getModifiersEx()));
        if (action == null
                || !(window == image.getWindow() || window instanceof LiveWindow || window instanceof RoiManager)
                || Toolbar.getToolId() == Toolbar.TEXT) {
            return false;
        }
        if (event.getID() == KeyEvent.KEY_PRESSED) {
            Host.attempt(false, action);
        }
        return true;
    }

    void close() {
        canvas.removeMouseListener(this);
        Roi.removeRoiListener(this);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
    }
}
