package org.meancontour.jobs.run;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meancontour.engine.consensus.Consensus;
import org.meancontour.engine.consensus.Matching;
import org.meancontour.engine.rpsv.Mean;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.work.Notes;

/** What the user is told of a consensus, and of outlines that are in none. */
final class AveragingNotes {
    private static final String OUTLIERS = "Left out as outliers (keep_outliers keeps them)";
    private static final String LOCAL =
            "No match round the whole outline is credible, so the experts were compared place by"
                    + " place, and branches that half of them or fewer drew were cut back in";

    private AveragingNotes() {}

    static void add(AveragedObject object, boolean voted, Method method, Notes notes) {
        Consensus consensus = object.consensus;
        String name = object.name();
        if (!object.region.equals(consensus.region)) {
            notes.rank(
                    "Fitted to the objects beside or round them, as the experts drew them",
                    name,
                    object.region.area(),
                    "the others are smaller");
        }
        for (int k = 0; k < object.members.size(); k++) {
            if (consensus.isOutlier(k)) {
                notes.add(OUTLIERS, object.members.get(k) + " of " + name);
            }
        }
        noteDispute(
                name,
                object.kind,
                object.members.stream()
                        .filter(member -> member.kind.differsFrom(object.kind))
                        .map(member -> member + " says " + member.kind.name),
                notes);
        if (consensus.untangled) {
            notes.rank(
                    "Loops were cut off where the mean crossed itself",
                    name,
                    object.region.area(),
                    "the others are smaller");
        }
        if (consensus.reconstruction == Mean.Reconstruction.LOCAL_MEDIAN && !voted) {
            notes.add(LOCAL, name);
        }
        if (consensus.losesArea) {
            notes.add(
                    "The method paper loses what all experts drew, or adds what none drew (robust" + " does not)",
                    name);
        }
        if (consensus.dropped > 0) {
            notes.add("Parts or holes that half of the experts or fewer drew were left out of", name);
        }
        if (method == Method.PAPER) {
            String heading = consensus.reconstruction == Mean.Reconstruction.NEWTON
                    ? "Reconstructed by Newton's method"
                    : "Reconstructed by the closed form, as Newton's method found no simple" + " outline near it";
            notes.add(heading, String.format(Locale.ROOT, "%s (residual %.2g)", name, consensus.residual));
        }
    }

    /** For an object through a stack, of whose single slices only fallbacks are told. */
    static void add(AveragedSolid solid, List<AveragedObject> slices, Notes notes) {
        String name = solid.consensus.name;
        solid.outliers.forEach(expert -> notes.add(OUTLIERS, expert + " in " + name));
        noteDispute(
                name,
                solid.consensus.kind,
                solid.members.stream()
                        .filter(member -> member.kind.differsFrom(solid.consensus.kind))
                        .map(member -> member.expert + " says " + member.kind.name),
                notes);
        for (AveragedObject slice : slices) {
            if (slice.consensus.reconstruction == Mean.Reconstruction.LOCAL_MEDIAN) {
                notes.add(LOCAL, name + slice.plane.suffix());
            }
        }
    }

    private static void noteDispute(String name, ObjectClass kind, Stream<String> dissent, Notes notes) {
        String others = dissent.collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            notes.add(
                    "The experts differ on the class, and the majority, or in a tie the first" + " class, was taken",
                    name + " is " + kind.name + " (" + others + ")");
        }
    }

    static String explain(Matching.Reason reason, int needed) {
        switch (reason) {
            case MERGES:
                return "In no object, as they merge what most experts keep apart";
            case SPLITS:
                return "In no object, as they split what the other experts draw as one";
            case VANISHES:
                return "In no object, as their mean is too thin to have an area";
            default:
                return "In no object, as fewer than " + needed + " outlines match";
        }
    }
}
