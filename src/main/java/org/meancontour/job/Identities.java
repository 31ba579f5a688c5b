package org.meancontour.job;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.consensus.Delineation;
import org.meancontour.consensus.Matching;
import org.meancontour.io.Drawn;
import org.meancontour.work.Lists;

/** Who drew each outline. */
final class Identities {
    /** The start of a name, that has no colon, up to its first separator. */
    private static final Pattern PREFIX =
            Pattern.compile("(\\p{L}[^\\s_.-]*)[\\s_.-].*", Pattern.DOTALL);

    /** A guess must fit this share of the groups that geometry finds. */
    private static final double FIT = 0.7;

    /** In the order of the outlines; {@link Delineation#UNKNOWN} for all if no one is known. */
    final List<String> ofOutlines;

    /** Everyone who annotated the image; empty if they are not known. */
    final List<String> experts;

    private Identities(List<String> ofOutlines, Collection<String> experts) {
        this.ofOutlines = ofOutlines;
        this.experts = Lists.filter(experts, expert -> !expert.isEmpty());
    }

    static Identities of(Intake intake, List<String> names, Settings settings, Cache cache) {
        if (intake.sets.size() > 1) {
            return new Identities(Lists.map(intake.entries, entry -> names.get(entry.set)), names);
        }
        if (settings.experts != Settings.Experts.AUTO) {
            Identities stated = by(settings.experts, intake);
            if (settings.experts != Settings.Experts.NONE
                    && (stated.experts.size() < 2 || stated.ofOutlines.contains(""))) {
                throw intake.refusal(
                        "The outlines in "
                                + intake.source()
                                + " do not tell two experts apart by "
                                + word(settings.experts)
                                + ". Give every outline its expert's "
                                + word(settings.experts)
                                + " (a name as in 'ann: cell 1'), or set experts to auto.");
            }
            return stated;
        }
        for (Settings.Experts kind :
                Arrays.asList(
                        Settings.Experts.NAME, Settings.Experts.GROUP, Settings.Experts.COLOR)) {
            Identities guess = by(kind, intake);
            if (guess.experts.size() > 1
                    && !guess.ofOutlines.contains("")
                    && guess.fits(intake, settings, cache)) {
                guess.experts.forEach(
                        expert -> intake.notes.add("Experts, told apart by " + word(kind), expert));
                return guess;
            }
        }
        return by(Settings.Experts.NONE, intake);
    }

    static Matching match(List<Delineation> plane, int needed, Settings settings, Cache cache) {
        return settings.oneObject
                ? Matching.oneObject(plane, needed)
                : Matching.of(plane, needed, cache.overlaps);
    }

    private static String word(Settings.Experts kind) {
        return kind == Settings.Experts.NAME
                ? "name prefix"
                : kind == Settings.Experts.GROUP ? "ROI group" : "colour";
    }

    private static Identities by(Settings.Experts kind, Intake intake) {
        List<String> owners = Lists.map(intake.entries, entry -> owner(kind, entry.roi));
        return new Identities(owners, new LinkedHashSet<>(owners));
    }

    private static String owner(Settings.Experts kind, Drawn roi) {
        switch (kind) {
            case GROUP:
                return "group" + roi.group;
            case COLOR:
                return roi.color == 0
                        ? "default"
                        : "#"
                                + Integer.toHexString(0x1000000 | (roi.color & 0xFFFFFF))
                                        .substring(1);
            case NAME:
                int colon = roi.name.indexOf(':');
                if (colon > 0) {
                    return roi.name.substring(0, colon).trim();
                }
                Matcher matcher = PREFIX.matcher(roi.name);
                return matcher.matches()
                        ? matcher.group(1)
                        : roi.name.matches("\\p{L}+") ? roi.name : Delineation.UNKNOWN;
            default:
                return Delineation.UNKNOWN;
        }
    }

    /**
     * Groups, colours and prefixes may also mark classes or objects. They mark experts if outlines
     * that coincide have different ones, and most experts are among them.
     */
    private boolean fits(Intake intake, Settings settings, Cache cache) {
        List<Delineation> outlines =
                Lists.map(
                        Lists.indices(ofOutlines.size()),
                        i ->
                                new Delineation(
                                        ofOutlines.get(i),
                                        Delineation.UNKNOWN,
                                        1,
                                        intake.entries.get(i).plane,
                                        intake.entries.get(i).roi.region));
        List<List<Delineation>> groups =
                Lists.flatMap(
                        Lists.group(outlines, outline -> outline.plane).values(),
                        plane -> match(plane, 2, settings, cache).objects);
        double fitting =
                Lists.sum(
                        groups,
                        group -> {
                            int owners = Lists.distinct(group, outline -> outline.name).size();
                            return owners >= (settings.oneObject ? 1 : 0.75) * group.size()
                                            && 2 * owners > experts.size()
                                    ? group.size()
                                    : 0;
                        });
        return fitting >= (settings.oneObject ? 1 : FIT) * Lists.sum(groups, List::size);
    }
}
