package org.meancontour.jobs.interpret;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.engine.consensus.Matching;
import org.meancontour.jobs.options.AveragingSettings.Experts;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Notes;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;

/** Who drew each outline. */
final class ExpertIdentities {
    /** The start of a name, that has no colon, up to its first separator. */
    private static final Pattern PREFIX = Pattern.compile("(\\p{L}[^\\s_.-]*)[\\s_.-].*", Pattern.DOTALL);

    /** A guess must fit this share of the outlines that geometry groups. */
    private static final double FIT = 0.7;

    /** A group fits a guess if this share of its outlines have different owners. */
    private static final double DISTINCT = 0.75;

    /**
     * Up to this share of the slices, an expert has overlooked an outline, and has not drawn
     * sparsely.
     */
    private static final double SKIPPED = 0.2;

    /** The expert of each outline; {@link Drawing#ANONYMOUS} for all if no one is known. */
    public final List<String> ofOutlines;

    /** Everyone who annotated the image; empty if they are not known. */
    public final List<String> experts;

    /** What tells them apart within one set; AUTO if each has their own. */
    final Experts by;

    private ExpertIdentities(List<String> ofOutlines, Collection<String> experts, Experts by) {
        this.by = by;
        this.ofOutlines = ofOutlines;
        this.experts = Lists.filter(experts, expert -> !expert.isEmpty());
    }

    public static ExpertIdentities of(
            UsableOutlines input, Settings settings, Memo<List<Region>, Overlap> overlaps, Notes notes) {
        if (input.sets.size() > 1) {
            return new ExpertIdentities(
                    Lists.map(input.outlines, outline -> outline.set.author),
                    Lists.map(input.sets, set -> set.author),
                    Experts.AUTO);
        }
        Experts stated = settings.job == Job.AVERAGE ? settings.averaging.experts : Experts.NONE;
        if (stated != Experts.AUTO) {
            ExpertIdentities identities = by(stated, input);
            if (stated != Experts.NONE && !identities.areComplete()) {
                throw notes.refusal("The outlines in "
                        + input.source()
                        + " do not tell two experts apart by "
                        + word(stated)
                        + ". Give every outline its expert's "
                        + word(stated)
                        + " (a name as in 'ann: cell 1'), or set experts to auto.");
            }
            return identities;
        }
        for (Experts kind : Arrays.asList(Experts.NAME, Experts.GROUP, Experts.COLOR)) {
            ExpertIdentities guess = by(kind, input);
            if (guess.areComplete() && guess.fits(input, settings.engine.oneObject, overlaps)) {
                guess.experts.forEach(
                        expert -> notes.add(Guess.EXPERTS.of(expert).with(word(kind))));
                return guess;
            }
        }
        return by(Experts.NONE, input);
    }

    /** The outlines with their experts, and with the weights that those have, or that their own names have. */
    public List<Drawing> attribute(List<Drawing> outlines, Map<String, Double> weights) {
        List<Drawing> owned = new ArrayList<>();
        for (Drawing outline : outlines) {
            String expert = ofOutlines.get(owned.size());
            double weight = weights.getOrDefault(expert.isEmpty() ? outline.name : expert, 1.0);
            owned.add(outline.by(expert, weight)
                    .named(outline.name, OutlineNames.given(outline.annotation.name, expert)));
        }
        return owned;
    }

    /** Whether many of the slices that some experts drew were skipped by another. */
    public boolean drewDifferentSlices(List<Drawing> outlines) {
        List<NavigableSet<Plane>> drawn = Lists.map(
                Lists.group(attribute(outlines, Collections.emptyMap()), outline -> outline.expert)
                        .values(),
                own -> new TreeSet<>(Lists.map(own, outline -> outline.plane)));
        Set<Plane> all = Lists.distinct(outlines, outline -> outline.plane);
        Predicate<Plane> skipped = plane -> drawn.stream()
                .anyMatch(own -> !own.contains(plane) && own.lower(plane) != null && own.higher(plane) != null);
        return SKIPPED * all.size() < Lists.filter(all, skipped).size();
    }

    /** Whether the outlines of a set could be read in this way. */
    static boolean canTell(Experts kind, UsableOutlines input) {
        return kind == Experts.NONE || by(kind, input).areComplete();
    }

    private boolean areComplete() {
        return experts.size() > 1 && !ofOutlines.contains(Drawing.ANONYMOUS);
    }

    private static String word(Experts kind) {
        return kind == Experts.NAME ? "name prefix" : kind == Experts.GROUP ? "ROI group" : "colour";
    }

    private static ExpertIdentities by(Experts kind, UsableOutlines input) {
        List<String> owners = Lists.map(input.outlines, outline -> owner(kind, outline.annotation));
        return new ExpertIdentities(owners, new LinkedHashSet<>(owners), kind);
    }

    private static String owner(Experts kind, Annotation roi) {
        switch (kind) {
            case GROUP:
                return "group" + roi.group;
            case COLOR:
                return roi.color == 0 ? "default" : String.format("#%06x", roi.color & 0xFFFFFF);
            case NAME:
                return prefix(roi.name);
            default:
                return Drawing.ANONYMOUS;
        }
    }

    private static String prefix(String name) {
        int colon = name.indexOf(':');
        if (colon > 0) {
            return name.substring(0, colon).trim();
        }
        Matcher matcher = PREFIX.matcher(name);
        return matcher.matches() ? matcher.group(1) : name.matches("\\p{L}+") ? name : Drawing.ANONYMOUS;
    }

    /**
     * Whether this guess at the experts fits the outlines. Groups, colours and prefixes may also mark classes or
     * objects. They mark experts if outlines that coincide have different ones, and most experts are among them.
     */
    private boolean fits(UsableOutlines input, boolean oneObject, Memo<List<Region>, Overlap> overlaps) {
        List<Drawing> outlines = Lists.map(
                Lists.indices(ofOutlines.size()), i -> input.outlines.get(i).named(ofOutlines.get(i), ""));
        int grouped = 0;
        int fitting = 0;
        for (List<Drawing> plane :
                Lists.group(outlines, outline -> outline.plane).values()) {
            for (List<Drawing> group : Matching.of(plane, 2, oneObject, overlaps).objects) {
                int owners = Lists.distinct(group, outline -> outline.name).size();
                grouped += group.size();
                fitting += owners >= (oneObject ? 1 : DISTINCT) * group.size() && 2 * owners > experts.size()
                        ? group.size()
                        : 0;
            }
        }
        return fitting >= (oneObject ? 1 : FIT) * grouped;
    }
}
