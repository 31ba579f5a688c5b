package org.meancontour.files.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.jobs.options.AveragingSettings;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Guess;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** The paragraph for a paper's methods, which says what the options did. */
final class Methods {
    static final String CITATION =
            "J. Molnar, M. Barbier, W. H. De Vos and P. Horvath, An Elastic Energy Minimization Framework for Mean Contour Calculation.";

    private Methods() {}

    static String product() {
        return "Mean Contour "
                + Objects.toString(Methods.class.getPackage().getImplementationVersion(), "(unreleased build)");
    }

    static String of(Study study) {
        Settings settings = study.settings;
        List<String> sentences = new ArrayList<>();
        int experts = Lists.distinct(study.rows(TableKind.EXPERTS), row -> row.text("expert"))
                .size();
        String images = Words.count(study.images(), "image");
        sentences.add((settings.job == Job.AVERAGE
                        ? "The outlines" + (experts == 0 ? "" : " of " + Words.count(experts, "annotator")) + " on "
                                + images + " were combined into a consensus"
                        : "Outlines on key planes of " + images + " were interpolated")
                + " with " + product() + ", which builds on the RPSV elastic metric (Molnar et al.).");
        if (settings.fills()) {
            sentences.addAll(filling(study));
        }
        if (settings.job == Job.AVERAGE) {
            sentences.addAll(averaging(study));
        }
        if (settings.input.ignoreValue != 0) {
            sentences.add("Places with the value " + settings.input.ignoreValue + " were treated as not judged.");
        }
        String changed =
                OptionText.format(settings.with("threads", "0"), Settings.options(settings.job, Option.Scope.RESULT));
        sentences.add(
                changed.isEmpty()
                        ? "All options of the computation had their defaults."
                        : "The options that differed from the defaults were: " + changed + ".");
        return String.join(" ", sentences);
    }

    private static String paper(Settings settings) {
        return "the published RPSV mean with the exponent m = " + Words.rounded(settings.engine.exponent);
    }

    private static List<String> filling(Study study) {
        Settings settings = study.settings;
        FillingSettings.Axis axis = settings.filling.axis;
        List<String> sentences = new ArrayList<>();
        sentences.add((axis == FillingSettings.Axis.TIME ? "The frames" : "The slices") + " between "
                + (settings.job == Job.AVERAGE ? "each annotator's" : "the") + " keys were filled "
                + (settings.filling.linear ? "linearly" : "smoothly") + " by "
                + (settings.engine.method == Method.PAPER
                        ? paper(settings)
                        : "elastic matching of compact outlines and by distance maps of thin or branched ones")
                + (settings.filling.maxGap > 0 ? ", across gaps of at most " + settings.filling.maxGap + "." : "."));
        if (settings.usesImage()) {
            sentences.add("The image guided the fill of those objects whose keys it bore out.");
        }
        if (study.has(Guess.WHOLE_SLICES)) {
            sentences.add(
                    "Where slices were painted whole, objects ended between their last key and the next painted slice.");
        }
        if (study.has(Guess.SIDE_VIEWS)) {
            sentences.add("Keys in side views were used too.");
        }
        if (axis == FillingSettings.Axis.BOTH) {
            sentences.add("Whole solids were then interpolated linearly between the frames that had keys.");
        }
        sentences.add("Volumes are those of a closed surface through the outlines.");
        return sentences;
    }

    private static List<String> averaging(Study study) {
        Settings settings = study.settings;
        AveragingSettings averaging = settings.averaging;
        List<String> sentences = new ArrayList<>();
        sentences.add((settings.engine.oneObject
                        ? "All outlines on a plane were taken as one object"
                        : "Outlines were grouped into objects by overlap")
                + ", and an object needed "
                + (averaging.minExperts > 0
                        ? "at least " + Words.count(averaging.minExperts, "outline") + "."
                        : "outlines from more than half of the annotators."));
        sentences.add("Its consensus was "
                + (settings.engine.method == Method.PAPER
                        ? paper(settings)
                        : "a robust mean of elastically matched boundary points, or of distance maps for thin or branched shapes")
                + (averaging.keepOutliers
                        ? ", with no outline left out."
                        : ", without outlines that lay far from the rest ("
                                + Row.sum(study.rows(TableKind.OBJECTS), "outliers") + " of "
                                + study.rows(TableKind.OUTLINES).size() + ")."));
        if (study.has(Fact.REGION_VOTE) || study.has(Guess.CLASS_VOTE)) {
            sentences.add("Label maps that cover the image were decided place by place, by a vote.");
        }
        if (!averaging.weights.isEmpty()) {
            sentences.add("Annotators were weighted as the options say.");
        }
        Interval between = Interval.of(study.rows(TableKind.PAIRS), "dice", "objects");
        if (between.images > 0) {
            sentences.add(
                    "Agreement between annotators, as the mean Dice coefficient over all pairs of outlines of one object, was "
                            + Html.score(between.mean)
                            + (between.isKnown()
                                    ? " (95 % confidence interval " + between.scores()
                                            + "; studentized bootstrap of whole images, " + Interval.RESAMPLES
                                            + " resamples, seed " + Interval.SEED + ")."
                                    : "."));
        }
        return sentences;
    }
}
