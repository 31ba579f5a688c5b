package org.meancontour.fronts.plugin.live;

import java.awt.Component;
import java.awt.GridLayout;
import java.awt.Insets;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.meancontour.fronts.plugin.host.Host;

/**
 * The parts of the live window. They take no focus, so that keys such as T keep going to ImageJ.
 */
final class Controls {
    private Controls() {}

    static JButton button(String label, Runnable action) {
        JButton button = new JButton(label);
        button.setFocusable(false);
        button.setMargin(new Insets(2, 4, 2, 4));
        button.addActionListener(event -> Host.attempt(false, action));
        return button;
    }

    static JPanel row(Component... components) {
        JPanel row = new JPanel(new GridLayout(1, 0, 6, 0));
        for (Component component : components) {
            component.setFocusable(false);
            row.add(component);
        }
        return row;
    }
}
