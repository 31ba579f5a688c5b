package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.settle.Settling;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Faces;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.IntSet;
import org.meancontour.model.work.Lists;

/**
 * The outlines of one plane laid over each other: the faces into which they cut it, and what each expert says of each.
 * The winners of the faces are then smoothed, and settled so that they neither overlap nor gape.
 */
final class Ballot {
    /** An expert's vote for no object; or none at all, where they did not judge. */
    static final int NOTHING = -1;

    static final int ABSTAINS = -2;

    final List<Drawing> outlines;
    final Faces faces;

    /** The weight of each expert. */
    final double[] weights;

    /** For each face and expert, the index of an outline, or one of the constants. */
    final int[][] votes;

    private final Region box;

    Ballot(List<Drawing> outlines, Panel panel, Plane plane) {
        this.outlines = outlines;
        weights = Lists.numbers(panel.experts, panel::weight);
        List<Drawing> all = Lists.join(outlines, panel.unjudgedOn(plane));
        List<Region> regions = Lists.map(all, outline -> outline.region);
        Envelope bounds = Region.bounds(regions);
        bounds.expandBy(2);
        box = Region.inside(Outline.of(
                bounds.getMinX(),
                bounds.getMinY(),
                bounds.getMaxX(),
                bounds.getMinY(),
                bounds.getMaxX(),
                bounds.getMaxY(),
                bounds.getMinX(),
                bounds.getMaxY()));
        regions.add(box);
        faces = Faces.of(regions);
        int[] experts = all.stream()
                .mapToInt(outline -> panel.experts.indexOf(outline.expert))
                .toArray();
        IntSet[] holders = faces.holders();
        votes = new int[faces.size()][weights.length];
        for (int face = 0; face < votes.length; face++) {
            Arrays.fill(votes[face], NOTHING);
            for (int k = 0; k < holders[face].size() && holders[face].get(k) < all.size(); k++) {
                int held = holders[face].get(k);
                votes[face][experts[held]] = held < outlines.size() ? held : ABSTAINS;
            }
        }
    }

    /**
     * The region of each of {@code count} winners. A face's claim lists winners from 0, or {@link #NOTHING};
     * several divide it half-way.
     */
    List<Region> regions(IntSet[] claims, int count) {
        List<IntStream.Builder> claimed = Lists.map(Lists.indices(count + 1), i -> IntStream.builder());
        for (int face = 1; face < claims.length; face++) {
            for (int k = 0; k < claims[face].size(); k++) {
                claimed.get(claims[face].get(k) == NOTHING ? count : claims[face].get(k))
                        .add(face);
            }
        }
        List<Region> regions = new ArrayList<>();
        for (IntStream.Builder builder : claimed) {
            int[] own = builder.build().toArray();
            regions.add(own.length == 0 ? Region.EMPTY : Staircase.bevelled(faces.united(own, own.length)));
        }
        List<Integer> present =
                Lists.filter(Lists.indices(regions.size()), i -> !regions.get(i).isEmpty());
        Lists.put(regions, present, Settling.tile(Lists.pick(regions, present), box));
        return regions.subList(0, count);
    }
}
