package org.meancontour.plugin;

import ij.IJ;
import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meancontour.job.Option;
import org.meancontour.job.Settings;
import org.meancontour.job.WrongCall;
import org.meancontour.work.Lists;

/** Options as the fields of a dialog. It reads the fields itself, so the dialog records nothing. */
final class OptionForm {
    /** Labels for the options whose names say too little on their own. */
    private static final Map<String, String> LABELS =
            Stream.of(
                            "experts=Experts differ by",
                            "one_object=All outlines are of one object",
                            "min_experts=Outlines needed (0 = majority)",
                            "weights=Weights (ann=2,bo=1)",
                            "exponent=Exponent (method paper)",
                            "max_gap=Largest gap (0 = any)",
                            "linear=Linear, not smooth",
                            "pixel_size=Pixel size (0 = the image's)",
                            "z_step=Z step (0 = the image's)",
                            "threads=Threads (0 = all cores)",
                            "input=Folder to read",
                            "out=Save ROIs to",
                            "table=Save table to (.csv)",
                            "labels=Save label image to",
                            "width=Label image width",
                            "height=Label image height",
                            "depth=Label image slices",
                            "picture=Save picture to",
                            "mesh=Save surface (STL) to",
                            "cubic=Label stack with cubic voxels",
                            "overwrite=Replace existing files",
                            "disagreement=Colour by disagreement",
                            "band=Draw inner and outer band",
                            "correspondences=Draw corresponding points",
                            "unmatched=Draw outlines in no object",
                            "source=Read ROIs from",
                            "output=Add new ROIs to",
                            "show_labels=Show label image",
                            "show_plot=Plot area per slice")
                    .map(pair -> pair.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

    private final GenericDialog dialog;
    private final Map<Option, Supplier<String>> fields = new LinkedHashMap<>();

    OptionForm(GenericDialog dialog, List<Option> options, Settings settings, boolean folders) {
        this.dialog = dialog;
        for (Option option : options) {
            fields.put(option, add(option, option.get(settings), folders));
        }
    }

    private static String label(Option option) {
        return LABELS.getOrDefault(
                option.name,
                Character.toUpperCase(option.name.charAt(0))
                        + option.name.substring(1).replace('_', ' '));
    }

    /** A page of help: an introduction, and what each option does. */
    static String help(String introduction, List<Option> options) {
        return "<html><body style='width:480px'><p>"
                + introduction
                + "</p><table>"
                + String.join(
                        "",
                        Lists.map(
                                options,
                                option ->
                                        "<tr><td valign=top nowrap><b>"
                                                + label(option)
                                                + "</b><br><code>"
                                                + option.name
                                                + "</code></td><td>"
                                                + option.help
                                                + "</td></tr>"))
                + "</table></body></html>";
    }

    private Supplier<String> add(Option option, String value, boolean folders) {
        String label = label(option);
        if (option.kind == Option.Kind.FLAG) {
            dialog.addCheckbox(label, Boolean.parseBoolean(value));
            Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
            return () -> String.valueOf(box.getState());
        }
        if (option.kind == Option.Kind.CHOICE) {
            dialog.addChoice(label, option.choices.toArray(new String[0]), value);
            return ((Choice) dialog.getChoices().lastElement())::getSelectedItem;
        }
        if (option.kind == Option.Kind.FILE && folders && !option.name.endsWith("table")) {
            dialog.addDirectoryField(label, value, 28);
        } else {
            dialog.addStringField(label, value, option.kind == Option.Kind.NUMBER ? 8 : 28);
        }
        TextField field = (TextField) dialog.getStringFields().lastElement();
        return () -> field.getText().trim();
    }

    /** Throws a {@link WrongCall} if a field holds a bad value. */
    void readInto(Settings settings) {
        fields.forEach((option, field) -> option.set(settings, field.get()));
    }

    /** Asks until the values are valid, and only then sets them. Returns false if cancelled. */
    static boolean edit(String title, List<Option> options, Settings settings, boolean folders) {
        GenericDialog dialog = new GenericDialog(title);
        OptionForm form = new OptionForm(dialog, options, settings, folders);
        form.checkAsTyped(() -> {});
        dialog.addHelp(
                help(
                        "Under each option is its name in a macro. Files are given by their whole"
                                + " path.",
                        options));
        dialog.showDialog();
        if (dialog.wasOKed()) {
            form.readInto(settings);
        }
        return dialog.wasOKed();
    }

    /**
     * Disables OK while a value is bad, says why in the status bar, and reports each good change.
     */
    void checkAsTyped(Runnable changed) {
        dialog.addDialogListener(
                (source, event) -> {
                    try {
                        readInto(new Settings());
                        changed.run();
                        return true;
                    } catch (WrongCall e) {
                        IJ.showStatus(e.getMessage());
                        return false;
                    }
                });
    }
}
