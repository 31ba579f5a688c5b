package org.meancontour.fronts.plugin.dialog;

import ij.IJ;
import ij.WindowManager;
import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.WindowPlacement;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;

/** Options as the fields of a dialog. It reads the fields itself, so the dialog records nothing. */
public final class OptionForm {
    private final GenericDialog dialog;
    private final Map<Option, Supplier<String>> fields = new LinkedHashMap<>();

    OptionForm(GenericDialog dialog, List<Option> options, Settings settings, boolean folders) {
        this.dialog = dialog;
        for (Option option : options) {
            fields.put(option, add(option, settings.text(option), folders));
        }
    }

    /** A page of help: an introduction, and what each option does. */
    public static String help(String introduction, List<Option> options) {
        StringBuilder page = new StringBuilder("<html><body style='width:480px'><p>" + introduction + "</p><table>");
        for (Option option : options) {
            page.append(String.format(
                    "<tr><td valign=top" + " nowrap><b>%s</b><br><code>%s</code></td><td>%s</td></tr>",
                    option.label, option.name, option.help));
        }
        return page + "</table></body></html>";
    }

    private Supplier<String> add(Option option, String value, boolean folders) {
        String label = option.label;
        if (option.kind == Option.Kind.FLAG) {
            dialog.addCheckbox(label, Boolean.parseBoolean(value));
            Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
            return () -> String.valueOf(box.getState());
        }
        if (option.kind == Option.Kind.CHOICE) {
            dialog.addChoice(label, option.choices.toArray(new String[0]), value);
            return ((Choice) dialog.getChoices().lastElement())::getSelectedItem;
        }
        if (option.kind == Option.Kind.FILE) {
            return new FileField(dialog, option, value, folders && !option.name.matches(".*table|report"))::value;
        }
        dialog.addStringField(label, value, option.kind == Option.Kind.NUMBER ? 8 : 28);
        TextField field = (TextField) dialog.getStringFields().lastElement();
        return () -> field.getText().trim();
    }

    /**
     * Returns the settings with the fields' values, or throws a {@link WrongCall} if one is bad.
     */
    Settings applyTo(Settings settings) {
        Settings edited = settings;
        for (Map.Entry<Option, Supplier<String>> field : fields.entrySet()) {
            edited = edited.with(field.getKey(), field.getValue().get());
        }
        return edited;
    }

    /** Asks until the values are valid. Returns nothing if cancelled. */
    public static Optional<Settings> edit(String title, List<Option> options, Settings settings, boolean folders) {
        return edit(title, "", options, settings, folders);
    }

    /** The same below an introduction. */
    public static Optional<Settings> edit(
            String title, String introduction, List<Option> options, Settings settings, boolean folders) {
        GenericDialog dialog = new GenericDialog(title);
        if (!introduction.isEmpty()) {
            dialog.addMessage(introduction);
        }
        OptionForm form = new OptionForm(dialog, options, settings, folders);
        form.checkAsTyped(() -> form.applyTo(settings));
        WindowPlacement.whenOpened(dialog, WindowManager.getCurrentImage());
        dialog.addHelp(help(
                "Under each option is its name in a macro. A file without a folder lies in" + " the image's.",
                options));
        dialog.showDialog();
        return dialog.wasOKed() ? Optional.of(form.applyTo(settings)) : Optional.empty();
    }

    /**
     * Runs after each change. While that throws a {@link WrongCall}, OK is disabled and the status
     * bar says why.
     */
    void checkAsTyped(Runnable changed) {
        dialog.addDialogListener((source, event) -> {
            try {

                changed.run();
                return true;
            } catch (WrongCall e) {
                IJ.showStatus(Host.withLabels(String.valueOf(e.getMessage())));
                return false;
            }
        });
    }
}
