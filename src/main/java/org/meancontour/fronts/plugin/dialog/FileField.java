package org.meancontour.fronts.plugin.dialog;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.io.FileInfo;
import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Button;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Panel;
import java.awt.TextField;
import java.io.File;
import javax.swing.JFileChooser;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.jobs.options.Option;

/** A text field for a path, with a Browse button. */
final class FileField {
    private final Option option;
    private final boolean folder;
    private final TextField field;

    FileField(GenericDialog dialog, Option option, String value, boolean folder) {
        this.option = option;
        this.folder = folder;
        dialog.addStringField(option.label, value, 28);
        field = (TextField) dialog.getStringFields().lastElement();
        Button browse = new Button("Browse");
        browse.addActionListener(event -> browse(dialog));
        // ImageJ's own file fields only open files, and older versions have none.
        GridBagConstraints place = ((GridBagLayout) dialog.getLayout()).getConstraints(field);
        Panel panel = new Panel(new BorderLayout(4, 0));
        panel.add(field);
        panel.add(browse, BorderLayout.EAST);
        dialog.add(panel, place);
    }

    /** The image's folder, or else the one that was used last. */
    private static File start() {
        ImagePlus image = WindowManager.getCurrentImage();
        FileInfo info = image == null ? null : image.getOriginalFileInfo();
        String path = info != null && info.directory != null && !info.directory.isEmpty()
                ? info.directory
                : OpenDialog.getDefaultDirectory();
        return new File(path == null ? "" : path).getAbsoluteFile();
    }

    private boolean isRead() {
        return option.name.equals("image") || option.name.equals("input");
    }

    private void browse(GenericDialog dialog) {
        JFileChooser chooser = new JFileChooser(start());
        chooser.setDialogTitle(option.label);
        chooser.setFileSelectionMode(folder ? JFileChooser.DIRECTORIES_ONLY : JFileChooser.FILES_ONLY);
        if ((isRead() || folder ? chooser.showOpenDialog(dialog) : chooser.showSaveDialog(dialog))
                == JFileChooser.APPROVE_OPTION) {
            field.setText(chooser.getSelectedFile().getPath());
            field.setText(value());
        }
    }

    /** A whole path, with the usual extension if an output has none. */
    String value() {
        String text = field.getText().trim();
        if (text.isEmpty()) {
            return text;
        }
        String path = new File(text).isAbsolute() ? text : new File(start(), text).getPath();
        if (folder || isRead() || !FileNames.extension(text).isEmpty()) {
            return path;
        }
        return path
                + FileOptions.ability(option)
                        .map(ability -> "." + Formats.usualExtension(ability))
                        .orElse(option.name.equals("report") ? ".html" : "");
    }
}
