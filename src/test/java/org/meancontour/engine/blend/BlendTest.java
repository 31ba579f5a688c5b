package org.meancontour.engine.blend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.support.Shapes;

/** The blends, called on their own. */
class BlendTest {
    private static final FillMethod LINEAR = new FillMethod(Method.ROBUST, 1, true);

    private static Region disc(double x, double y, double radius) {
        return Region.inside(Outline.of(Shapes.round(x, y, radius)));
    }

    private static Region box(double left, double top, double right, double bottom) {
        return Region.inside(Outline.of(left, top, right, top, right, bottom, left, bottom));
    }

    private static Region between(Region from, Region to, double t) {
        return new Crossing(from, to, 4, LINEAR).path(List.of(), List.of(), 0).apply(t).region;
    }

    @Test
    void aDiscTravelsAndGrowsEvenly() {
        Region found = between(disc(0, 0, 20), disc(200, 40, 60), 0.25);
        assertEquals(30, found.radius(), 0.1);
        assertEquals(0, found.centroid().distance(new Vec(50, 10)), 0.1);
    }

    @Test
    void aHoleWithoutAPartnerLosesItsAreaEvenly() {
        Region found = between(Overlays.difference(disc(0, 0, 50), disc(0, 0, 20)), disc(0, 0, 50), 0.75);
        assertEquals(10, found.holes().get(0).radius(), 0.1);
    }

    @Test
    void aBranchGrowsEvenlyAlongItself() {
        Region trunk = box(0, 0, 300, 6);
        Region branched = Overlays.union(trunk, box(147, 3, 153, 106));
        assertEquals(
                6 + 50,
                new DepthPath(trunk, branched, 0, false)
                        .at(0.5, 0.5)
                        .region
                        .bounds()
                        .getMaxY(),
                3);
    }

    @Test
    void theDepthMeanOfThreeIsWhatTwoOfThemHold() {
        Region mean = DepthMean.of(List.of(disc(0, 0, 20), disc(0, 0, 23), disc(0, 0, 30)), new double[] {1, 1, 1}, 0);
        assertEquals(1, Overlap.exact(mean, disc(0, 0, 23)).dice(), 0.005);
    }

    @Test
    void aConvexEndShrinksAboutItsCentroid() {
        Region left = new Taper(box(0, 0, 40, 20)).leaving(0.25);
        assertEquals(1, Overlap.exact(left, box(10, 5, 30, 15)).dice(), 1e-9);
    }
}
