package org.meancontour.fronts.plugin.live;

import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.meancontour.fronts.plugin.host.Controls;

/** What the preview shows or why there is none, and a sign of work that goes on. */
final class StatusPanel {
    /** Quicker work shows no sign, which would only flicker. */
    private static final int PATIENCE_MILLISECONDS = 400;

    final JPanel panel = new JPanel(new BorderLayout(0, 4));
    private final JTextArea text = Controls.text(4, 34);
    private final JProgressBar bar = new JProgressBar();
    private final JPanel busy = new JPanel(new BorderLayout(6, 0));
    private final Timer patience = new Timer(PATIENCE_MILLISECONDS, event -> showBusy(true));

    StatusPanel(Runnable stop) {

        text.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        bar.setString("Working...");
        bar.setStringPainted(true);
        busy.add(bar);
        busy.add(Controls.button("Stop", stop), BorderLayout.EAST);
        busy.setVisible(false);
        patience.setRepeats(false);
        panel.add(new JScrollPane(text));
        panel.add(busy, BorderLayout.SOUTH);
    }

    private void showBusy(boolean shown) {
        busy.setVisible(shown);
        bar.setIndeterminate(shown);
    }

    void working() {
        patience.start();
    }

    void show(String lines) {
        patience.stop();
        showBusy(false);
        text.setText(lines);
        text.setCaretPosition(0);
    }
}
