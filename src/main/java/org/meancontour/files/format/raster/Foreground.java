package org.meancontour.files.format.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.meancontour.files.format.Volume;
import org.meancontour.model.drawing.Pixels;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/**
 * Decides which pixels of an image are objects, and whether its values are labels or shades of a
 * mask.
 */
final class Foreground {
    /** The label of a pixel that is no object. */
    static final long NONE = ValueCounts.CLEAR;

    /** A value with this share of the border is the background, even where there is a 0. */
    private static final double PLAIN = 0.9;

    /** Shades within this share of the contrast count as background, or as object. */
    private static final double NEAR = 0.125;

    private static final int LEAST_CONTRAST = 64;
    private static final int MANY_LEVELS = 16;

    final List<Note> remarks = new ArrayList<>();
    private final ValueCounts counts;
    private final long background;

    /** For a soft mask, how far from the background an object begins; otherwise 0. */
    private final double cut;

    private final Pixels meaning;

    Foreground(ValueCounts counts, OptionalLong stated, Pixels meaning) {
        this.counts = counts;
        this.meaning = meaning;
        List<ValueCounts.Tally> all = counts.all();
        ValueCounts.Tally edge = Lists.best(all, tally -> tally.border);
        if (counts.holdsProbabilities() && meaning != Pixels.LABELS) {
            background = stated.orElse(0);
            cut = 0.5;
        } else {
            double contrast =
                    meaning == Pixels.LABELS ? 0 : softContrast(all, stated.orElse(edge.border == 0 ? 0 : edge.value));
            background = stated.isPresent()
                    ? stated.getAsLong()
                    : contrast > 0 ? softBackground(all, edge, contrast) : background(all, edge);
            cut = (contrast > 0 && spansBytes(all) ? 255 : contrast) / 2;
        }
        if (!counts.reals.areLabels() && cut == 0) {
            throw new Refusal(
                    "it has no overlay, and its pixels are not whole numbers, so it is no label" + " image or mask");
        }
        if (stated.isPresent() && background != 0 && !counts.tallies.containsKey(background)) {
            remarks.add(Doubt.NO_SUCH_BACKGROUND.note());
        } else if (!stated.isPresent() && background != 0) {
            remarks.add(Guess.BACKGROUND.note().with(describe(background)));
        }
        if (cut > 0) {
            remarks.add(Guess.SOFT_MASK.note());
        } else if (all.size() > MANY_LEVELS
                && 2 * Lists.filter(all, tally -> tally.solid == 0).size() > all.size()) {
            remarks.add(Doubt.SPECKLED.note());
        }
    }

    private String describe(long value) {
        return value == ValueCounts.CLEAR
                ? "what is transparent"
                : counts.kind == Volume.Kind.COLOUR ? String.format("#%06x", value) : String.valueOf(value);
    }

    private long background(List<ValueCounts.Tally> all, ValueCounts.Tally edge) {
        double share = edge.border / (double) Math.max(1, counts.borderPixels);
        ValueCounts.Tally zero = counts.tallies.get(0L);
        if (counts.tallies.containsKey(ValueCounts.CLEAR)) {
            return share >= PLAIN && all.size() > 2 ? edge.value : ValueCounts.CLEAR;
        }
        boolean white = edge.value == 255 || edge.value == 65_535 || edge.value == 0xFFFFFF;
        boolean lowest = all.stream().noneMatch(tally -> tally.value != 0 && tally.value < edge.value);
        // The lowest of several classes or regions that tile an image may well have half of its border.
        // So may one that fills the painted planes of a stack whose other planes are 0.
        boolean mayTile = edge.value > 0 && (zero == null ? all.size() > 2 : counts.emptyPlanes);
        boolean usual = white || (lowest && !mayTile) || !counts.palette.isEmpty() || counts.kind == Volume.Kind.COLOUR;
        boolean plain = (zero == null || edge.value < 0)
                ? share >= PLAIN || (share > 0.5 && usual)
                : share >= PLAIN && usual && !lines((double) zero.border, (double) zero.count);
        if (plain) {
            return edge.value;
        }
        if (zero == null || (edge.value != 0 && share > 0.5)) {
            remarks.add(Doubt.BORDER_NOT_BACKGROUND.note().with(describe(edge.value)));
        }
        return 0;
    }

    /**
     * Whether some pixels lie along the border, as the background does where paint nearly fills an image. Of dark objects
     * on white, only a few are cut by it.
     */
    private boolean lines(double onBorder, double pixels) {
        return onBorder * onBorder > pixels * counts.paintedPlanes;
    }

    /** The dark end is the background, unless the border is plainly of the other. */
    private long softBackground(List<ValueCounts.Tally> all, ValueCounts.Tally edge, double contrast) {
        double alike =
                Lists.sum(all, tally -> counts.distance(tally.value, edge.value) < contrast / 2 ? tally.border : 0);
        double unlike =
                Lists.sum(all, tally -> counts.distance(tally.value, edge.value) < contrast / 2 ? 0 : tally.count);
        if ((alike >= PLAIN * counts.borderPixels && !lines(counts.borderPixels - alike, unlike))
                || counts.distance(edge.value, 0) < contrast / 2
                || edge.value == ValueCounts.CLEAR) {
            return edge.value;
        }
        long other = opposite(all, edge.value).value;
        return counts.distance(other, 0) < contrast * NEAR ? other : edge.value;
    }

    /** The most frequent of the values that look most unlike one. */
    private ValueCounts.Tally opposite(List<ValueCounts.Tally> all, long value) {
        double range = all.stream()
                .mapToDouble(tally -> counts.distance(tally.value, value))
                .max()
                .orElse(0);
        return Lists.best(
                all, tally -> counts.distance(tally.value, value) >= (1 - 2 * NEAR) * range ? tally.count : 0);
    }

    /**
     * The contrast between the two ends of a soft mask, or 0 if it is none. Labels form patches,
     * and the shades of a soft mask are specks between two values that most pixels are close to.
     */
    private double softContrast(List<ValueCounts.Tally> all, long low) {
        ValueCounts.Tally high = opposite(all, low);
        double contrast = counts.distance(high.value, low);
        List<ValueCounts.Tally> others = Lists.filter(all, tally -> tally != high && tally.value != low);
        List<ValueCounts.Tally> between = Lists.filter(
                others,
                tally -> Math.min(counts.distance(tally.value, low), counts.distance(tally.value, high.value))
                                > NEAR * contrast
                        && low != ValueCounts.CLEAR);
        double count = Lists.sum(others, tally -> tally.count);
        double middle = Lists.sum(between, tally -> tally.count);
        double top =
                Lists.sum(all, tally -> counts.distance(tally.value, high.value) <= NEAR * contrast ? tally.count : 0);
        boolean specks = Lists.sum(others, tally -> tally.solid) < 0.4 * count
                && Lists.sum(others, tally -> tally.starts) > 0.1 * count;
        // A label is in one place, with the background round it. A shade lies all along an edge, between other shades.
        double places = Lists.sum(others, tally -> tally.starts);
        boolean shades = Lists.sum(others, tally -> tally.ramps) > 0.25 * Lists.sum(others, tally -> tally.runs)
                && (places > 2.0 * others.size() * counts.paintedPlanes || 2 * places > count);
        boolean twoEnds = middle < 0.35 * counts.pixels
                && top > 0.2 * middle
                && (high.count > 4 * middle / Math.max(1, between.size()) || spansBytes(all))
                && top > MANY_LEVELS;
        // The noise of a photograph spreads over many values, where a mask's is cut off at its
        // ends.
        boolean saturated = count < 0.7 * counts.pixels;
        return contrast >= LEAST_CONTRAST && specks && shades && twoEnds && saturated ? contrast : 0;
    }

    /** Whether the values run in many levels from 0 to about 255, as probabilities in bytes do. */
    private boolean spansBytes(List<ValueCounts.Tally> all) {
        long highest = all.get(all.size() - 1).value;
        return counts.kind == Volume.Kind.WHOLE
                && all.size() > 2 * MANY_LEVELS
                && all.get(0).value == 0
                && highest >= 240
                && highest <= 255;
    }

    /** Whether its objects are told apart by their places, and not by their values. */
    boolean isMask() {
        if (meaning != Pixels.AUTO) {
            return meaning == Pixels.MASK;
        }
        return cut > 0
                || Lists.filter(counts.all(), tally -> tally.value != background && tally.value != ValueCounts.CLEAR)
                                .size()
                        <= 1;
    }

    /**
     * Whether a plane that is 0 throughout is one that nobody drew on, and not one large object.
     */
    boolean zeroIsObject() {
        return background != 0;
    }

    long label(long pixel) {
        long value = counts.value(pixel);
        if (value == ValueCounts.CLEAR
                || (background == ValueCounts.CLEAR && 2 * counts.alpha(pixel) < counts.mostOpaque)) {
            return NONE;
        }
        if (cut > 0) {
            double distance = counts.kind == Volume.Kind.REAL
                    ? Math.abs(Double.longBitsToDouble(pixel) - background)
                    : counts.distance(value, background);
            return distance >= cut ? 1 : NONE;
        }
        return value == background ? NONE : meaning == Pixels.MASK ? 1 : value;
    }

    /** The one value of a mask. It is 255 if the mask has shades or colours, or a background other than 0. */
    long maskValue() {
        List<ValueCounts.Tally> painted = Lists.filter(counts.all(), tally -> tally.value > 0);
        boolean number = cut == 0
                && background == 0
                && painted.size() == 1
                && counts.kind != Volume.Kind.COLOUR
                && counts.kind != Volume.Kind.TRANSLUCENT;
        return number ? painted.get(0).value : 255;
    }

    /** The value that is no object; or 0, if that is what is transparent. */
    long background() {
        return background == ValueCounts.CLEAR ? 0 : background;
    }
}
