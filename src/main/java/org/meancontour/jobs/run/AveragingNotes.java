package org.meancontour.jobs.run;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.meancontour.engine.consensus.Consensus;
import org.meancontour.engine.consensus.Matching;
import org.meancontour.engine.rpsv.Mean;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.NoteKind;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;

/** What the user is told of a consensus, and of outlines that are in none. */
final class AveragingNotes {
    private AveragingNotes() {}

    static void add(AveragedObject object, Method method, Notes notes) {
        Consensus consensus = object.consensus;
        Function<NoteKind, Note> about =
                kind -> kind.of(object.name()).on(object.plane).weighing(object.region.area());
        if (!object.region.equals(consensus.region)) {
            notes.add(about.apply(Fact.FITTED));
        }
        for (int k = 0; k < object.members.size(); k++) {
            if (consensus.isOutlier(k)) {
                notes.add(Skipped.OUTLIER
                        .of(object.members.get(k) + " of " + object.name())
                        .on(object.plane));
            }
        }
        List<String> dissent = Lists.map(
                Lists.filter(object.members, member -> member.kind.differsFrom(object.kind)),
                member -> member + " says " + member.kind.name);
        noteDispute(about.apply(Doubt.DISPUTED_CLASS), object.kind, dissent, notes);
        if (consensus.untangled) {
            notes.add(about.apply(Skipped.LOOPS));
        }
        if (consensus.reconstruction == Mean.Reconstruction.LOCAL_MEDIAN && !object.voted) {
            notes.add(about.apply(Doubt.LOCAL_MEAN));
        }
        if (consensus.losesArea) {
            notes.add(about.apply(Doubt.PAPER_LOSES_AREA));
        }
        if (consensus.dropped > 0) {
            notes.add(about.apply(Skipped.MINOR_PARTS));
        }
        if (method == Method.PAPER) {
            notes.add(
                    about.apply(consensus.reconstruction == Mean.Reconstruction.NEWTON ? Fact.NEWTON : Fact.CLOSED_FORM)
                            .with(String.format(Locale.ROOT, "residual %.2g", consensus.residual)));
        }
    }

    /** For an object through a stack, of whose single slices only fallbacks are told. */
    static void add(AveragedSolid solid, List<AveragedObject> slices, Notes notes) {
        String name = solid.consensus.name;
        solid.outliers.forEach(expert -> notes.add(Skipped.OUTLIER.of(expert + " in " + name)));
        List<String> dissent = Lists.map(
                Lists.filter(solid.members, member -> member.track.kind.differsFrom(solid.consensus.kind)),
                member -> member.track.expert() + " says " + member.track.kind.name);
        noteDispute(Doubt.DISPUTED_CLASS.of(name), solid.consensus.kind, dissent, notes);
        for (AveragedObject slice : slices) {
            if (slice.consensus.reconstruction == Mean.Reconstruction.LOCAL_MEDIAN && !slice.voted) {
                notes.add(Doubt.LOCAL_MEAN.of(name).on(slice.plane));
            }
        }
    }

    private static void noteDispute(Note note, ObjectClass kind, List<String> dissent, Notes notes) {
        if (!dissent.isEmpty()) {
            notes.add(note.with(kind.name + "; " + String.join(", ", dissent)));
        }
    }

    static Note unmatched(Drawing outline, Matching.Reason reason, int needed) {
        Note note = Skipped.valueOf(reason.name())
                .of(outline.toString())
                .on(outline.plane)
                .weighing(outline.region.area());
        return reason == Matching.Reason.TOO_FEW ? note.with(needed) : note;
    }
}
