package org.meancontour.fronts.plugin.host;

import java.awt.Component;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** The parts of our windows. They take no focus, so that keys such as T keep going to ImageJ. */
public final class Controls {
    private Controls() {}

    public static JButton button(String label, Runnable action) {
        JButton button = new JButton(label);
        button.setFocusable(false);
        button.setMargin(new Insets(2, 4, 2, 4));
        button.addActionListener(event -> Host.attempt(false, action));
        return button;
    }

    public static JPanel row(Component... components) {
        return grid(new GridLayout(1, 0, 6, 0), components);
    }

    public static JPanel column(int gap, Component... components) {
        return grid(new GridLayout(0, 1, 0, gap), components);
    }

    private static JPanel grid(GridLayout layout, Component... components) {
        JPanel panel = new JPanel(layout);
        for (Component component : components) {
            component.setFocusable(false);
            panel.add(component);
        }
        return panel;
    }

    /** Lines of text that wrap, and cannot be edited. */
    public static JTextArea text(int rows, int columns) {
        JTextArea text = new JTextArea(rows, columns);
        text.setEditable(false);
        text.setFocusable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        return text;
    }

    public static void onRelease(Component component, Runnable action) {
        component.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                Host.attempt(false, action);
            }
        });
    }

    /** The action decides whether the window closes. */
    public static void onClosing(JFrame window, Runnable action) {
        window.setDefaultCloseOperation(JFrame.DO_NOTHING_ON_CLOSE);
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                Host.attempt(false, action);
            }
        });
    }
}
