package org.meancontour.jobs.interpret;

import java.util.ArrayList;
import java.util.List;
import org.meancontour.engine.link.DrawnSlices;
import org.meancontour.engine.view.View;
import org.meancontour.jobs.options.AveragingSettings.Experts;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** An interpretation as the user is shown it before a run. */
public final class Readings {
    private Readings() {}

    /** Its notes, and the guesses that are too usual for a run to tell of them. */
    public static List<Note> all(Interpretation meant) {
        Notes notes = new Notes();
        notes.addAll(meant.notes);
        Settings settings = meant.settings;
        if (settings.job == Job.AVERAGE && meant.experts.isEmpty()) {
            notes.add(Guess.NO_EXPERTS.note());
        }
        if (settings.job == Job.AVERAGE
                && meant.combining == Interpretation.Combining.MATCH
                && !settings.engine.oneObject) {
            notes.add(Guess.MATCH.note());
        }
        if (meant.classes.all.isEmpty() && !notes.has(Guess.OWN_NUMBERS)) {
            notes.add(Guess.NO_CLASSES.note());
        }
        if (!meant.stacks.isEmpty()) {
            notes.add(Guess.LINKS.note().with(links(meant)));
        }
        if (!meant.stacks.isEmpty() && meant.input.arePainted() && !notes.has(Guess.SIDE_VIEWS)) {
            notes.add(Guess.NO_SIDE_VIEWS.note());
        }
        if (!meant.stacks.isEmpty() && !notes.has(Guess.WHOLE_SLICES) && !notes.has(Guess.BY_OBJECT)) {
            notes.add(Guess.BY_OBJECT.of("The keys"));
        }
        return notes.all();
    }

    private static String links(Interpretation meant) {
        List<Drawing> keys = Lists.flatMap(meant.stacks, stack -> stack.drawings);
        List<Drawing> labelled = Lists.filter(keys, key -> !key.label.isEmpty());
        if (labelled.isEmpty()) {
            return "overlap";
        }
        return (labelled.get(0).set.labelled ? "value" : "name or group")
                + (labelled.size() < keys.size() ? ", and by overlap" : "");
    }

    /** In a few words, such as "3 experts by name; 4 classes by value". */
    public static String summary(Interpretation meant) {
        List<String> parts = new ArrayList<>();
        if (meant.input.arePainted()) {
            parts.add(meant.input.sets.stream().anyMatch(set -> set.labelled) ? "labels" : "masks");
        }
        if (meant.settings.job == Job.AVERAGE) {
            parts.add(
                    meant.experts.isEmpty()
                            ? "experts unknown"
                            : Words.count(meant.experts.size(), "expert")
                                    + (meant.expertsBy == Experts.AUTO ? "" : " by " + Words.of(meant.expertsBy)));
        }
        int classes = meant.classes.all.size();
        if (classes > 1 && !(meant.settings.job == Job.INTERPOLATE && meant.classes.source == ClassBy.VALUE)) {
            parts.add(classes + " classes"
                    + (meant.classes.source == ClassBy.STATED ? "" : " by " + Words.of(meant.classes.source)));
        }
        if (meant.settings.job == Job.AVERAGE) {
            parts.add(meant.votes() ? "voted place by place" : "matched object by object");
        }
        if (!meant.stacks.isEmpty()) {
            parts.add("linked by " + links(meant));
            parts.addAll(Lists.distinct(meant.stacks, Readings::drawn));
        }
        return String.join("; ", parts);
    }

    private static String drawn(KeyStack stack) {
        DrawnSlices slices = stack.drawn(View.Z);
        if (stack.sideViews.exist()) {
            return "keys in side views";
        }
        if (slices.finished.containsAll(Lists.distinct(stack.drawings, key -> key.label))) {
            return "finished";
        }
        return slices.isByObject() ? "drawn object by object" : "drawn on whole slices";
    }
}
