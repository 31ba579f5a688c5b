package org.meancontour.files.study;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.meancontour.engine.rpsv.Mean;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.engine.view.View;
import org.meancontour.jobs.interpret.Interpretation.Combining;
import org.meancontour.jobs.interpret.KeyStack;
import org.meancontour.jobs.options.AveragingSettings;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.Row;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.jobs.run.AveragedObject;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.jobs.run.InterpolationResult;
import org.meancontour.jobs.run.Result;
import org.meancontour.model.work.Words;

/** The paragraph for a paper's methods, which says what has run. */
final class Methods {
    static final String CITATION =
            "J. Molnar, M. Barbier, W. H. De Vos and P. Horvath, An Elastic Energy Minimization Framework for Mean Contour Calculation.";

    /** A step that only some runs take. */
    enum Step {
        WHOLE_SLICES,
        SIDE_VIEWS,
        IMAGE,
        BY_NAME,
        ELASTIC_MEAN,
        DEPTH_MEAN,
        CLASS_VOTE,
        REGION_VOTE;

        static Set<Step> of(Result result) {
            Set<Step> steps = EnumSet.noneOf(Step.class);
            for (KeyStack stack : result.meant.stacks) {
                add(steps, WHOLE_SLICES, !stack.drawn(View.Z).isByObject());
                add(steps, SIDE_VIEWS, stack.sideViews.exist());
            }
            if (result instanceof InterpolationResult) {
                ((InterpolationResult) result).objects.forEach(each -> add(steps, IMAGE, each.solid.imageUse() > 0));
                return steps;
            }
            AveragingResult averaged = (AveragingResult) result;
            averaged.solids.forEach(
                    solid -> add(steps, IMAGE, solid.members.stream().anyMatch(member -> member.imageUse() > 0)));
            add(steps, BY_NAME, result.meant.combining == Combining.NAMES);
            for (AveragedObject object : averaged.objects) {
                Step vote = result.meant.combining == Combining.CLASS_VOTE ? CLASS_VOTE : REGION_VOTE;
                boolean local = object.consensus.reconstruction == Mean.Reconstruction.LOCAL_MEDIAN;
                steps.add(object.voted ? vote : local ? DEPTH_MEAN : ELASTIC_MEAN);
            }
            return steps;
        }

        private static void add(Set<Step> steps, Step step, boolean ran) {
            if (ran) {
                steps.add(step);
            }
        }
    }

    private Methods() {}

    static String product() {
        return "Mean Contour "
                + Objects.toString(Methods.class.getPackage().getImplementationVersion(), "(unreleased build)");
    }

    static String of(Study study) {
        Settings settings = study.settings;
        List<String> sentences = new ArrayList<>();
        int experts = study.experts().size();
        String images = Words.count(study.images(), "image");
        sentences.add((settings.job == Job.AVERAGE
                        ? "The outlines" + (experts == 0 ? "" : " of " + Words.count(experts, "annotator")) + " on "
                                + images + " were combined into a consensus"
                        : "Outlines on key planes of " + images + " were interpolated")
                + " with " + product()
                + (settings.fills() || study.steps.contains(Step.ELASTIC_MEAN)
                        ? ", which builds on the RPSV elastic metric (Molnar et al.)."
                        : "."));
        if (settings.fills()) {
            sentences.addAll(filling(study));
        }
        if (settings.job == Job.AVERAGE) {
            sentences.addAll(averaging(study));
            study.decided().ifPresent(sentences::add);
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
                + (settings.fillMethod().smooth ? "smoothly" : "linearly") + " by "
                + (settings.engine.method == Method.PAPER
                        ? paper(settings)
                        : "elastic matching of compact outlines and by distance maps of thin or branched ones")
                + (settings.filling.maxGap > 0 ? ", across gaps of at most " + settings.filling.maxGap + "." : "."));
        if (study.steps.contains(Step.IMAGE)) {
            sentences.add("The image guided the fill of those objects that it shows at their keys.");
        }
        if (study.steps.contains(Step.WHOLE_SLICES)) {
            sentences.add(
                    "Where slices were painted whole, objects ended between their last key and the next painted slice.");
        }
        if (study.steps.contains(Step.SIDE_VIEWS)) {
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
        Set<Step> steps = study.steps;
        String enough = (averaging.minExperts > 0 ? "at least " + averaging.minExperts : "more than half")
                + " of the annotators";
        List<String> means = new ArrayList<>();
        if (steps.contains(Step.ELASTIC_MEAN)) {
            means.add(
                    settings.engine.method == Method.PAPER
                            ? paper(settings)
                            : "a robust mean of elastically matched boundary points");
        }
        if (steps.contains(Step.DEPTH_MEAN)) {
            means.add("a mean of distance maps for thin or branched shapes");
        }
        if (!means.isEmpty()) {
            String grouping = steps.contains(Step.BY_NAME) ? "name" : "overlap";
            sentences.add((settings.engine.oneObject
                            ? "All outlines on a plane were taken as one object"
                            : "Outlines were grouped into objects by " + grouping)
                    + ", and an object needed outlines from " + enough + ".");
            sentences.add("Its consensus was " + String.join(", or ", means)
                    + (averaging.keepOutliers
                            ? ", with no outline left out."
                            : ", without outlines that lay far from the rest ("
                                    + Row.sum(study.rows(TableKind.OBJECTS), "outliers") + " of "
                                    + study.rows(TableKind.OUTLINES).size() + ")."));
        }
        if (steps.contains(Step.CLASS_VOTE)) {
            sentences.add("Each place that " + enough
                    + " had labelled was given the class that most of them chose, by a vote.");
        }
        if (steps.contains(Step.REGION_VOTE)) {
            sentences.add("Regions " + (means.isEmpty() ? "" : "that could not be matched ")
                    + "were decided place by place, by a vote on their borders.");
        }
        if (!averaging.weights.isEmpty()) {
            sentences.add("Annotators were weighted as the options say.");
        }
        Interval between = study.betweenExperts();
        if (between.images > 0) {
            String interval =
                    " (95 % confidence interval " + between.scores() + "; studentized bootstrap of whole images, "
                            + Interval.RESAMPLES + " resamples, seed " + Interval.SEED + ").";
            sentences.add(
                    "Agreement between annotators, as the mean Dice coefficient over all pairs of outlines of one object, was "
                            + Html.score(between.mean) + (between.isKnown() ? interval : "."));
        }
        return sentences;
    }
}
