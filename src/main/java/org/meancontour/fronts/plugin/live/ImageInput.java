package org.meancontour.fronts.plugin.live;

import ij.IJ;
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
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.model.geometry.Vec;

/** Hears the clicks on one image, the changes of its selection and a window's keys, until it is closed. */
final class ImageInput extends MouseAdapter implements KeyEventDispatcher, RoiListener {
    private final ImagePlus image;
    private final ImageCanvas canvas;
    private final Window owner;
    private final Draft draft;
    private final Consumer<Vec> click;
    private final Map<KeyStroke, Runnable> keys;

    /** Takes what a click on a point does, and what each key does. */
    ImageInput(ImagePlus image, Window owner, Draft draft, Consumer<Vec> click, Map<KeyStroke, Runnable> keys) {
        this.image = image;
        this.owner = owner;
        this.draft = draft;
        this.click = click;
        this.keys = keys;
        canvas = image.getCanvas();
        canvas.addMouseListener(this);
        Roi.addRoiListener(this);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
    }

    /** The keys that undo, redo and save. Saving takes whether to ask for a new name. */
    static Map<KeyStroke, Runnable> keysOfHistory(Runnable undo, Runnable redo, Consumer<Boolean> save) {
        int control = IJ.isMacOSX() ? InputEvent.META_DOWN_MASK : InputEvent.CTRL_DOWN_MASK;
        int shifted = control | InputEvent.SHIFT_DOWN_MASK;
        Map<KeyStroke, Runnable> keys = new HashMap<>();
        keys.put(KeyStroke.getKeyStroke(KeyEvent.VK_Z, control), undo);
        keys.put(KeyStroke.getKeyStroke(KeyEvent.VK_Z, shifted), redo);
        keys.put(KeyStroke.getKeyStroke(KeyEvent.VK_Y, control), redo);
        keys.put(KeyStroke.getKeyStroke(KeyEvent.VK_S, control), () -> save.accept(false));
        keys.put(KeyStroke.getKeyStroke(KeyEvent.VK_S, shifted), () -> save.accept(true));
        return keys;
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
                    () -> click.accept(new Vec(canvas.offScreenXD(event.getX()), canvas.offScreenYD(event.getY()))));
        }
    }

    @Override
    public void roiModified(@Nullable ImagePlus changed, int kind) {
        if (changed == image && EventQueue.isDispatchThread()) {
            draft.observe();
        }
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        Component source = event.getComponent();
        Component window = source instanceof Window ? source : SwingUtilities.getWindowAncestor(source);
        Runnable action = keys.get(KeyStroke.getKeyStroke(event.getKeyCode(), event.getModifiersEx()));
        if (action == null
                || !(window == image.getWindow() || window == owner || window instanceof RoiManager)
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
