package org.meancontour.jobs.run;

import java.util.List;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;

/** What a job made of one image. */
public abstract class Result {
    public final Interpretation meant;
    public final Settings settings;

    /** The outlines that were used, and those that were set aside. */
    public final UsableOutlines input;

    public final List<ResultOutline> outlines;

    /** What was skipped, repaired, left out or in doubt. */
    public final List<Note> notes;

    /** Whether the input gives each class a value, which a label image keeps unless the options say otherwise. */
    public final boolean keepsClassValues;

    Result(Interpretation meant, List<ResultOutline> outlines, Notes notes) {
        this.meant = meant;
        settings = meant.settings;
        input = meant.input;
        keepsClassValues =
                meant.classes.haveOwnValues() || (settings.job == Job.AVERAGE && meant.classes.source == ClassBy.VALUE);
        this.outlines = Lists.frozen(outlines);
        this.notes = notes.all();
    }
}
