package org.meancontour.plugin.live;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Toolbar;
import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import org.meancontour.geometry.Vec;
import org.meancontour.plugin.host.Host;

/** Hears the clicks on one image and the key that confirms, until it is closed. */
final class ImageInput extends MouseAdapter implements KeyEventDispatcher {
    private final ImagePlus image;
    private final ImageCanvas canvas;
    private final Corrections corrections;

    ImageInput(ImagePlus image, Corrections corrections) {
        this.image = image;
        this.corrections = corrections;
        canvas = image.getCanvas();
        canvas.addMouseListener(this);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
    }

    /** A click that has begun a selection, or was meant for another tool, is left alone. */
    @Override
    public void mouseClicked(MouseEvent event) {
        if (image.getRoi() == null
                && event.getButton() == MouseEvent.BUTTON1
                && event.getModifiersEx() == 0
                && Toolbar.getToolId() <= Toolbar.FREEROI) {
            corrections.pick(new Vec(canvas.offScreenXD(event.getX()), canvas.offScreenYD(event.getY())));
        }
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        Component source = event.getComponent();
        boolean ours = source == canvas || source == image.getWindow() || source instanceof LiveWindow;
        if (!ours || event.getKeyCode() != KeyEvent.VK_Q || event.getModifiersEx() != 0) {
            return false;
        }
        if (event.getID() == KeyEvent.KEY_PRESSED) {
            Host.attempt(false, corrections::confirm);
        }
        return true;
    }

    void close() {
        canvas.removeMouseListener(this);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
    }
}
