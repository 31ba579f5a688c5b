package org.meancontour.job;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.meancontour.geometry.Spacing;
import org.meancontour.geometry.Units;
import org.meancontour.io.Drawn;
import org.meancontour.io.ImageInfo;
import org.meancontour.io.Mark;
import org.meancontour.rpsv.Method;
import org.meancontour.work.Lists;

/** The values of all options. A new one holds the defaults; {@link Options} says what they mean. */
public final class Settings {
    /** What tells the experts apart within one set. */
    enum Experts {
        AUTO,
        GROUP,
        COLOR,
        NAME,
        NONE
    }

    /** What tells the objects of a stack apart. */
    enum LinkBy {
        AUTO,
        NAME,
        GROUP,
        GEOMETRY
    }

    /** The axis along which gaps are filled. */
    enum Axis {
        Z,
        TIME
    }

    /** Where ImageJ's ROIs come from. */
    public enum Source {
        MANAGER,
        OVERLAY
    }

    /** Where the new ROIs go in ImageJ. */
    public enum Output {
        SOURCE,
        MANAGER,
        OVERLAY,
        NONE
    }

    Method method = Method.ROBUST;
    double exponent = 1;
    boolean oneObject;
    public int threads;

    Experts experts = Experts.AUTO;
    int minExperts;
    boolean keepOutliers;
    Map<String, Double> weights = Collections.emptyMap();
    public boolean unmatched;
    public boolean disagreement;
    public boolean band;
    public boolean correspondences;

    LinkBy linkBy = LinkBy.AUTO;
    int maxGap;
    boolean linear;
    Axis axis = Axis.Z;
    boolean cubic;

    double pixelSize;
    double zStep;
    String unit = "";
    int width;
    int height;
    int depth;

    public String input = "";
    public String out = "";
    String labels = "";
    String picture = "";
    String mesh = "";
    final Map<Sheet, String> tables = new EnumMap<>(Sheet.class);
    public boolean overwrite;

    public Source source = Source.MANAGER;
    public Output output = Output.SOURCE;
    public boolean showTables;
    public boolean showLabels;
    public boolean showPlot;
    public String returns = "";

    /** Refuses weights for anyone but the given experts. */
    public void checkWeights(Collection<String> valid) {
        for (String name : weights.keySet()) {
            if (!valid.contains(name)) {
                throw new WrongCall(
                        "weights names '"
                                + name
                                + "', who is not among the experts. Valid: "
                                + Lists.brief(valid)
                                + ".");
            }
        }
    }

    /** The image's description, with what the options say instead. */
    ImageInfo adjust(ImageInfo canvas) {
        Spacing own = canvas.spacing;
        String name =
                !unit.isEmpty() ? unit : pixelSize > 0 && !own.calibrated() ? "unit" : own.unit;
        double ratio = Units.ratio(own.unit, name);
        double scale = Double.isNaN(ratio) ? 1 : ratio;
        Spacing spacing =
                new Spacing(
                        pixelSize > 0 ? pixelSize : scale * own.x,
                        pixelSize > 0 ? pixelSize : scale * own.y,
                        zStep > 0 ? zStep : scale * own.z,
                        name);
        return new ImageInfo(canvas.width, canvas.height, canvas.last, spacing);
    }

    /** How filled ROIs are marked. */
    Mark fillMark() {
        return axis == Axis.TIME ? Mark.FRAME : Mark.SLICE;
    }

    /** Whether a run along this axis made the ROI, and the user has not edited it since. */
    boolean isEarlierFill(Drawn roi) {
        return roi.mark == fillMark() && roi.untouched;
    }

    /** A copy of the given options' values; the others have their defaults. */
    public Settings copy(List<Option> options) {
        Settings copy = new Settings();
        options.forEach(option -> option.set(copy, option.get(this)));
        return copy;
    }
}
