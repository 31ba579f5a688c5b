package org.meancontour.jobs.options;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.meancontour.model.work.Lists;

/** Who the experts are, and how much each counts. */
public final class AveragingSettings {
    /** What tells the experts apart within one set. */
    public enum Experts {
        AUTO,
        GROUP,
        COLOR,
        NAME,
        NONE
    }

    /** How the experts' painted images become one. */
    public enum Combine {
        AUTO,
        MATCH,
        VOTE
    }

    public final Combine combine;
    public final boolean fill;
    public final Experts experts;
    public final int minExperts;
    public final boolean keepOutliers;
    public final Map<String, Double> weights;

    AveragingSettings(OptionReader in) {
        fill = in.flag(
                "fill",
                "Fill each expert's stack first",
                "Fill the slices between each expert's outlines, and find the consensus of"
                        + " whole objects. The options of interpolation then apply.");
        experts = in.choice(
                "experts",
                "Experts differ by",
                "What tells experts apart within one set: ROI group, colour, or name" + " prefix.",
                Experts.values());
        combine = in.choice(
                "combine",
                "Combine label images by",
                "match: pair the objects, and average each. vote: decide each place. auto: vote on maps of classes, and on regions that tile the image.",
                Combine.values());
        minExperts = in.count(
                "min_experts",
                "Outlines needed (0 = majority)",
                "Outlines that an object needs. 0: more than half of the experts, and at" + " least two.",
                10_000);
        keepOutliers = in.flag("keep_outliers", "Keep outliers", "Also average outlines that lie far from the rest.");
        weights = in.parsed(
                "weights",
                "Weights (ann=2,bo=1)",
                "Weights of experts, such as ann=2,bo=0.5. Others have 1.",
                Option.Kind.TEXT,
                AveragingSettings::weights);
    }

    private static Map<String, Double> weights(String text) {
        Map<String, Double> weights = new LinkedHashMap<>();
        for (String pair : Lists.filter(
                Arrays.asList(text.split(",", -1)), each -> !each.trim().isEmpty())) {
            int sign = pair.lastIndexOf('=');
            double weight = OptionReader.number(pair.substring(sign + 1));
            if (sign < 1 || !(weight >= 1e-6 && weight <= 1e6)) {
                throw Option.badValue("weights", text, "pairs such as ann=2,bo=0.5, with weights from 1e-6 to 1e6");
            }
            weights.put(pair.substring(0, sign).trim(), weight);
        }
        return Collections.unmodifiableMap(weights);
    }

    public boolean namesMayTell() {
        return experts == Experts.AUTO || experts == Experts.NAME;
    }

    /** Refuses weights for anyone but the given experts. */
    public void checkWeights(Collection<String> valid) {
        for (String name : weights.keySet()) {
            if (!valid.contains(name)) {
                throw new WrongCall("weights names '"
                        + name
                        + "', who is not among the experts. Valid: "
                        + Lists.brief(valid)
                        + ".");
            }
        }
    }
}
