package org.meancontour.jobs.report;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.engine.consensus.Stations;
import org.meancontour.jobs.options.OutputSettings;
import org.meancontour.jobs.run.AveragedObject;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** Draws the experts' outlines, the consensus, and where they differ. */
final class AgreementFigure {
    /** Lines from every station would hide the outlines. */
    private static final int CORRESPONDENCE_STRIDE = 3;

    /**
     * The scale's top step holds the stations above this quantile, and begins at this many pixels
     * at least.
     */
    private static final double TOP_QUANTILE = 0.95;

    private static final double LEAST_TOP = 0.1;

    private final AveragingResult result;
    private final Figure figure;

    AgreementFigure(AveragingResult result) {
        this.result = result;
        figure = new Figure(result);
    }

    Figure draw(boolean whole, Workers workers) {
        OutputSettings wanted = result.settings.output;
        if (whole) {
            result.objects.forEach(this::experts);
        }
        if (whole || wanted.unmatched) {
            for (Drawing outline : result.unmatched.keySet()) {
                add("in no object", outline.plane, outline.region, Palette.UNMATCHED, 2);
            }
        }
        if (wanted.band) {
            result.objects.forEach(this::band);
        }
        List<List<Stations>> rings = wanted.disagreement || wanted.correspondences
                ? workers.map(result.objects, object -> object.consensus.stations(object.members))
                : Collections.emptyList();
        for (int i = 0; wanted.correspondences && i < rings.size(); i++) {
            correspondences(result.objects.get(i).plane, rings.get(i));
        }
        if (wanted.disagreement) {
            disagreement(rings);
        } else if (whole) {
            for (ResultOutline outline : result.outlines) {
                boolean byClass = outline.tint > 0 && outline.kind.isKnown() && result.solids.isEmpty();
                String meaning = byClass ? "consensus: " + outline.kind.name : "consensus";
                add(meaning, outline.plane, outline.region, Palette.of(outline), 3);
            }
        }
        return figure;
    }

    private void add(String meaning, Plane plane, Region region, Color color, float width) {
        figure.explain(meaning, color);
        figure.addRegion(plane, region, color, width);
    }

    private void experts(AveragedObject object) {
        for (Drawing member : object.members) {
            int index = result.experts.indexOf(member.expert);
            Color color = Palette.expert(Math.max(0, index));
            add(index < 0 ? "outlines" : member.expert, object.plane, member.region, color, 1);
        }
    }

    private void band(AveragedObject object) {
        List<Region> regions = Lists.map(object.consensus.kept(object.members), member -> member.region);
        for (Region limit : Arrays.asList(
                regions.stream().reduce(Overlays::intersection).orElse(Region.EMPTY), Overlays.union(regions))) {
            add("inner and outer band", object.plane, limit, Color.WHITE, 1.5f);
        }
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

    /** One scale serves the whole image. */
    private void disagreement(List<List<Stations>> rings) {
        Spacing spacing = result.input.grid.spacing;
        double pixel = Math.sqrt(spacing.x * spacing.y);
        double[] all = rings.stream()
                .flatMap(List::stream)
                .flatMapToDouble(ring -> Arrays.stream(ring.disagreement()))
                .sorted()
                .toArray();
        double high = Math.max(LEAST_TOP, all.length == 0 ? 0 : all[(int) (TOP_QUANTILE * all.length)]) * pixel;
        double step = new BigDecimal(high / (Palette.STEPS - 1), new MathContext(1)).doubleValue();
        for (int level = 0; level < Palette.STEPS; level++) {
            String from = Words.rounded(level * step);
            String range =
                    level == Palette.STEPS - 1 ? "over " + from : from + " to " + Words.rounded((level + 1) * step);
            figure.explain("RMS " + range + " " + spacing.unit, Palette.scale(level));
        }
        for (int i = 0; i < rings.size(); i++) {
            for (Stations ring : rings.get(i)) {
                colour(result.objects.get(i).plane, ring, pixel / step);
            }
        }
    }

    private void colour(Plane plane, Stations ring, double stepsPerPixel) {
        double[] local = ring.disagreement();
        Map<Integer, List<List<Vec>>> edges = new LinkedHashMap<>();
        for (int j = 0; j < local.length; j++) {
            int level =
                    (int) Math.min(Palette.STEPS - 1, (local[j] + local[(j + 1) % local.length]) / 2 * stepsPerPixel);
            edges.computeIfAbsent(level, each -> new ArrayList<>())
                    .add(Arrays.asList(ring.mean.vertex(j), ring.mean.vertex(j + 1)));
        }
        edges.forEach((level, lines) -> figure.addLines(plane, lines, Palette.scale(level), 3));
    }
}
