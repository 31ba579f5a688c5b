package org.meancontour.job;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.meancontour.consensus.Delineation;
import org.meancontour.consensus.Stations;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Spacing;
import org.meancontour.geometry.Vec;
import org.meancontour.io.Figure;
import org.meancontour.io.Palette;
import org.meancontour.work.Lists;

/** Draws the experts' outlines, the consensus, and where they differ. */
final class AgreementFigure {
    private static final int CORRESPONDENCE_STRIDE = 3;

    private final Averaging result;
    private final Figure figure = new Figure();

    private AgreementFigure(Averaging result) {
        this.result = result;
    }

    static Figure of(Averaging result, boolean whole) {
        AgreementFigure drawing = new AgreementFigure(result);
        Settings settings = result.settings;
        if (whole) {
            drawing.experts();
        }
        if (whole || settings.unmatched) {
            result.unmatched
                    .keySet()
                    .forEach(
                            outline ->
                                    drawing.add(
                                            "in no object",
                                            outline.plane,
                                            outline.region,
                                            Palette.UNMATCHED,
                                            2));
        }
        if (settings.band) {
            result.objects.forEach(drawing::band);
        }
        List<List<Stations>> rings =
                settings.disagreement || settings.correspondences
                        ? result.workers.map(
                                result.objects, object -> object.consensus.stations(object.members))
                        : Collections.emptyList();
        for (int i = 0; settings.correspondences && i < rings.size(); i++) {
            drawing.correspondences(result.objects.get(i).plane, rings.get(i));
        }
        if (settings.disagreement) {
            drawing.disagreement(rings);
        } else if (whole) {
            result.made.forEach(
                    roi -> drawing.add("consensus", roi.plane, roi.region, Palette.CONSENSUS, 3));
        }
        return drawing.figure;
    }

    private void add(String meaning, Plane plane, Region region, Color color, float width) {
        figure.explain(meaning, color);
        figure.addRegion(plane, region, color, width);
    }

    private void experts() {
        for (Averaging.Found object : result.objects) {
            for (Delineation member : object.members) {
                int index = result.experts.indexOf(member.expert);
                add(
                        index < 0 ? "outlines" : member.expert,
                        object.plane,
                        member.region,
                        Palette.expert(Math.max(0, index)),
                        1);
            }
        }
    }

    private void band(Averaging.Found object) {
        List<Region> regions =
                Lists.map(object.consensus.kept(object.members), member -> member.region);
        add(
                "inner and outer band",
                object.plane,
                regions.stream().reduce(Region::intersection).orElse(Region.EMPTY),
                Color.WHITE,
                1.5f);
        add("inner and outer band", object.plane, Region.union(regions), Color.WHITE, 1.5f);
    }

    private void correspondences(Plane plane, List<Stations> rings) {
        List<List<Vec>> lines = new ArrayList<>();
        for (Stations ring : rings) {
            for (int j = 0; j < ring.mean.size(); j += CORRESPONDENCE_STRIDE) {
                for (Outline outline : ring.matched) {
                    lines.add(Arrays.asList(ring.mean.vertex(j), outline.vertex(j)));
                }
            }
        }
        figure.explain("corresponding points", Palette.GUIDE);
        figure.addLines(plane, lines, Palette.GUIDE, 1);
    }

    /** One scale serves the whole image. Its top step holds about the worst twentieth. */
    private void disagreement(List<List<Stations>> rings) {
        Spacing spacing = result.canvas.spacing;
        double pixel = Math.sqrt(spacing.x * spacing.y);
        double[] all =
                rings.stream()
                        .flatMap(List::stream)
                        .flatMapToDouble(ring -> Arrays.stream(ring.disagreement()))
                        .sorted()
                        .toArray();
        double high = Math.max(0.1, all.length == 0 ? 0 : all[(int) (0.95 * all.length)]) * pixel;
        double step = new BigDecimal(high / (Palette.STEPS - 1), new MathContext(1)).doubleValue();
        for (int level = 0; level < Palette.STEPS; level++) {
            String range =
                    level == Palette.STEPS - 1
                            ? "over " + Outcome.rounded(level * step)
                            : Outcome.rounded(level * step)
                                    + " to "
                                    + Outcome.rounded((level + 1) * step);
            figure.explain("RMS " + range + " " + spacing.unit, Palette.scale(level));
        }
        for (int i = 0; i < rings.size(); i++) {
            Plane plane = result.objects.get(i).plane;
            for (Stations ring : rings.get(i)) {
                double[] local = ring.disagreement();
                Lists.group(
                                Lists.indices(local.length),
                                j ->
                                        (int)
                                                Math.min(
                                                        Palette.STEPS - 1,
                                                        (local[j] + local[(j + 1) % local.length])
                                                                / 2
                                                                * pixel
                                                                / step))
                        .forEach(
                                (level, edges) ->
                                        figure.addLines(
                                                plane,
                                                Lists.map(
                                                        edges,
                                                        j ->
                                                                Arrays.asList(
                                                                        ring.mean.vertex(j),
                                                                        ring.mean.vertex(j + 1))),
                                                Palette.scale(level),
                                                3));
            }
        }
    }
}
