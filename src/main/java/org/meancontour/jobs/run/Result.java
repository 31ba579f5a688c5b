package org.meancontour.jobs.run;

import java.util.List;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.drawing.Standing;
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
        keepsClassValues = keepsClassValues(meant);
        this.outlines = Lists.frozen(outlines);
        this.notes = notes.all();
    }

    static boolean keepsClassValues(Interpretation meant) {
        boolean stored = meant.settings.job == Job.EXPORT
                && meant.input.outlines.stream()
                        .anyMatch(each -> each.annotation.provenance.standing.labelBy.equals(Standing.CLASS));
        return stored
                || meant.classes.haveOwnValues()
                || (meant.settings.job == Job.AVERAGE && meant.classes.source == ClassBy.VALUE);
    }

    /** Whether the outlines are a consensus, which a later batch must not take for an expert's. */
    public boolean isConsensus() {
        return false;
    }

    /** The ROIs that go into a written set just as they were read: the keys of a fill, or decisions. */
    public abstract List<Annotation> kept();

    /** The outlines that go into it beside those. */
    public List<ResultOutline> made() {
        return outlines;
    }
}
