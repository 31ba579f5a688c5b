package org.meancontour.jobs.interpret;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.jobs.options.AveragingSettings.Combine;
import org.meancontour.jobs.options.AveragingSettings.Experts;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/**
 * What the input of one image is taken to mean. All that is guessed of it is guessed here, before anything is computed,
 * and each guess leaves a note with its reason and the option that overrides it.
 */
public final class Interpretation {
    /** How the outlines of several experts become objects. */
    public enum Combining {
        /** By their overlap. */
        MATCH,
        /** By their names, which all experts share. */
        NAMES,
        /** Each place gets the class that most gave it. */
        CLASS_VOTE,
        /** Each region gets the borders that most drew. */
        REGION_VOTE
    }

    /** Regions tile an image if they cover this share of it. */
    private static final double TILED = 0.9;

    public final Settings settings;
    public final UsableOutlines input;
    /** Everyone who annotated the image; empty if they are not known. */
    public final List<String> experts;
    /** What tells them apart within one set; AUTO if each has their own. */
    public final Experts expertsBy;

    /** The outlines that an object of a consensus needs. */
    public final int needed;
    /** The outlines with their experts and classes. */
    public final Classes classes;

    public final Combining combining;
    /** The keys of each stack and expert; none if nothing is filled. */
    public final List<KeyStack> stacks;

    public final List<Note> notes;

    /** Takes a set for each expert, or a single one that holds all, and the overlaps that are known already. */
    public Interpretation(
            List<AnnotationSet> sets, Settings settings, Workers workers, Memo<List<Region>, Overlap> overlaps) {
        this(sets, settings, workers, overlaps, true);
    }

    /** Only what all images of a batch must have in common, so without the stacks. */
    public static Interpretation survey(List<AnnotationSet> sets, Settings settings) {
        return new Interpretation(sets, settings, Workers.SERIAL, new Memo<>(false), false);
    }

    private Interpretation(
            List<AnnotationSet> sets,
            Settings settings,
            Workers workers,
            Memo<List<Region>, Overlap> overlaps,
            boolean withStacks) {
        Notes found = new Notes();
        this.settings = settings;
        input = new UsableOutlines(sets, settings, found);
        boolean averages = settings.job == Job.AVERAGE;
        if (averages) {
            checkEnough(input, settings, found);
        }
        ExpertIdentities identities = ExpertIdentities.of(input, settings, overlaps, found);
        experts = Lists.frozen(identities.experts);
        expertsBy = identities.by;
        needed =
                settings.averaging.minExperts > 0 ? settings.averaging.minExperts : Math.max(2, experts.size() / 2 + 1);
        if (!averages || !experts.isEmpty()) {
            input.noteNested(identities.ofOutlines, found);
        }
        if (sets.size() == 1) {
            settings.averaging.checkWeights(
                    experts.isEmpty() ? Lists.distinct(input.outlines, outline -> outline.name) : experts);
        }
        classes = Classes.of(
                identities.attribute(input.outlines, settings.averaging.weights),
                settings,
                expertsBy != Experts.GROUP,
                found);
        StrayPositions.note(classes.outlines, settings, found);
        combining = combining(input, classes, settings);
        if (votes()) {
            found.add(Guess.valueOf(combining.name()).note());
        }
        boolean fills = settings.job == Job.INTERPOLATE || (settings.averaging.fill && !input.outlines.isEmpty());
        if (averages && fills && experts.isEmpty()) {
            throw found.refusal("To fill each expert's stack, the experts must be known, and " + input.source()
                    + " does not tell them apart. Give a file for each, or names such as 'ann: cell 1'.");
        }
        if (averages && !fills && identities.drewDifferentSlices(input.outlines)) {
            found.add(Doubt.DIFFERENT_SLICES.note());
        }
        boolean groupsAreFree = expertsBy != Experts.GROUP && classes.source != ClassBy.GROUP;
        stacks = Lists.frozen(
                fills && withStacks
                        ? KeyStacks.of(input, classes.outlines, settings, groupsAreFree, workers, found)
                        : Collections.emptyList());
        stacks.forEach(stack -> stack.note(found));
        notes = found.all();
    }

    private static void checkEnough(UsableOutlines input, Settings settings, Notes notes) {
        if (!input.earlier.isEmpty()) {
            notes.add(Skipped.EARLIER_CONSENSUS.of(Words.count(input.earlier.size(), "consensus ROI")));
        }
        // Images on which some or all experts found nothing are common in a project, and no fault.
        boolean blank = input.sets.size() > 1
                && input.sets.stream().anyMatch(set -> set.annotations.isEmpty() || set.isPainted());
        if (input.outlines.size() < (settings.averaging.minExperts == 1 ? 1 : 2) && !blank) {
            throw notes.refusal(
                    "Averaging needs at least two outlines, and " + input.source() + " gave " + input.outlines.size()
                            + ". Add the other experts' outlines; in the ROI Manager, select all that belong together, or none.");
        }
    }

    private static Combining combining(UsableOutlines input, Classes classes, Settings settings) {
        if (input.sharesNames() && !settings.engine.oneObject) {
            return Combining.NAMES;
        }
        Combine stated = settings.averaging.combine;
        boolean byValue = classes.source == ClassBy.VALUE || input.outlines.isEmpty();
        boolean possible = mayVote(input, settings) && (byValue || !settings.averaging.fill);
        if (stated == Combine.VOTE && !possible) {
            throw new Refusal(
                    "A vote needs a painted image of each expert, the method robust, and with fill values that are classes; "
                            + input.source() + " cannot have one. Set combine to auto.");
        }
        if (!possible
                || stated == Combine.MATCH
                || !(stated == Combine.VOTE || classes.areMaps() || settings.input.ignoreValue != 0 || tiles(input))) {
            return Combining.MATCH;
        }
        boolean blobs = classes.all.size() < 2
                && !settings.averaging.fill
                && input.sets.stream().noneMatch(set -> set.labelled);
        return byValue && !blobs ? Combining.CLASS_VOTE : Combining.REGION_VOTE;
    }

    /** Whether each expert has cut the planes that they painted into regions. */
    private static boolean tiles(UsableOutlines input) {
        int planes = Lists.distinct(input.outlines, outline -> Arrays.asList(outline.set, outline.plane))
                .size();
        return input.grid.width > 0
                && input.outlines.size() > planes
                && Lists.sum(input.outlines, outline -> outline.region.area())
                        >= TILED * input.grid.width * input.grid.height * planes;
    }

    public boolean votes() {
        return combining == Combining.CLASS_VOTE || combining == Combining.REGION_VOTE;
    }

    /** Whether its outlines could be told apart in another way too. */
    public boolean canTell(Experts kind) {
        return ExpertIdentities.canTell(kind, input);
    }

    /** Whether the input can be decided place by place. */
    public static boolean mayVote(UsableOutlines input, Settings settings) {
        return input.sets.size() > 1
                && input.arePainted()
                && settings.engine.method == Method.ROBUST
                && !settings.engine.oneObject;
    }

    /** Whether a set holds the outlines of experts who drew different slices, so that they need the option fill. */
    public static boolean needsFill(AnnotationSet set) {
        Settings settings = Settings.defaults(Job.AVERAGE);
        UsableOutlines input = new UsableOutlines(Collections.singletonList(set), settings, new Notes());
        return ExpertIdentities.of(input, settings, new Memo<>(false), new Notes())
                .drewDifferentSlices(input.outlines);
    }
}
