package org.meancontour.fronts.plugin.host;

import ij.plugin.frame.Recorder;
import org.meancontour.files.batch.Commands;

/** Lines for ImageJ's macro recorder. */
public final class MacroRecording {
    private MacroRecording() {}

    /** Keeps ImageJ from recording the running command by itself. */
    public static void takeOver() {
        if (Host.hasWindows()) {
            Recorder.setCommand(null);
        }
    }

    /** Records that the next command is meant for all ROIs. */
    public static void deselect() {
        if (Recorder.record && !Recorder.scriptMode()) {
            Recorder.record("roiManager", "Deselect");
        }
    }

    /** Records a command with exactly these options, whatever a dialog has recorded. */
    public static void record(String command, String options) {
        if (Recorder.record) {
            Recorder.recordString(
                    (Recorder.scriptMode() ? "IJ.run" : "run") + Commands.arguments(command, options) + "\n");
        }
    }
}
