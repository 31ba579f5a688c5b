package org.meancontour.job;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.meancontour.geometry.Spacing;
import org.meancontour.io.Canvas;
import org.meancontour.rpsv.Method;
import org.meancontour.work.Lists;

/** The values of all options. A new one holds the defaults; {@link Options} says what they mean. */
public final class Settings {
    /** What tells the experts apart within one set. */
    public enum Experts {
        AUTO,
        GROUP,
        COLOR,
        NAME,
        NONE
    }

    /** What tells the objects of a stack apart. */
    public enum LinkBy {
        AUTO,
        NAME,
        GROUP,
        GEOMETRY
    }

    /** The axis along which gaps are filled. */
    public enum Axis {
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

    public Method method = Method.ROBUST;
    public double exponent = 1;
    public boolean oneObject;
    public int threads;

    public Experts experts = Experts.AUTO;
    public int minExperts;
    public boolean keepOutliers;
    public Map<String, Double> weights = Collections.emptyMap();
    public boolean unmatched;
    public boolean disagreement;
    public boolean band;
    public boolean correspondences;

    public LinkBy linkBy = LinkBy.AUTO;
    public int maxGap;
    public boolean linear;
    public Axis axis = Axis.Z;
    public boolean cubic;

    public double pixelSize;
    public double zStep;
    public String unit = "";
    public int width;
    public int height;
    public int depth;

    public String input = "";
    public String out = "";
    public String labels = "";
    public String picture = "";
    public String mesh = "";
    public final Map<Sheet, String> tables = new EnumMap<>(Sheet.class);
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
    Canvas adjust(Canvas canvas) {
        Spacing own = canvas.spacing;
        Spacing spacing =
                new Spacing(
                        pixelSize > 0 ? pixelSize : own.x,
                        pixelSize > 0 ? pixelSize : own.y,
                        zStep > 0 ? zStep : own.z,
                        !unit.isEmpty()
                                ? unit
                                : pixelSize > 0 && !own.calibrated() ? "unit" : own.unit);
        return new Canvas(canvas.width, canvas.height, canvas.last, spacing);
    }
}
