package org.meancontour.engine.rpsv;

import java.util.List;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.work.Lists;

/** The outlines of a system as polygons of nodes, with the ways between the two. */
final class Polygons {
    /** This registration only guides the finer one, so it can be coarse. */
    private static final int CELLS = 32;

    private static final double PRECISION = 1e-3;

    final ContourSystem system;
    final List<Nodes> nodes;

    /** The polygons through the nodes. */
    final List<Walk> walks;

    Polygons(ContourSystem system, double density) {
        this.system = system;
        nodes = Lists.map(system.walks, walk -> Nodes.of(walk, density));
        walks = Lists.map(nodes, each -> new Walk(each.polygon));
    }

    /** Registers the polygons by RPSV, and puts a station at each node of the reference. */
    Correspondence register() {
        Vec origin = Centroid.homogeneous(walks, system.weights);
        List<Representation> all = Lists.map(walks, walk -> new Representation(walk, origin, 1));
        JointRegistration joint = new JointRegistration(all, system.weights, system.reference, CELLS, false, PRECISION);
        Correspondence match = new Correspondence(walks, joint.positions());
        Walk reference = walks.get(system.reference);
        double[] stations = match.stationsAt(
                system.reference, Lists.numbers(Lists.indices(reference.outline.size()), reference::position));
        // The lap begins at the reference's first node, wherever registration has put the first
        // cell.
        double lap = stations[0] > match.size() / 2.0 ? -match.size() : 0;
        for (int i = 0; i < stations.length; i++) {
            boolean wraps = i + 1 < stations.length && stations[i + 1] < stations[i];
            stations[i] += lap;
            lap += wraps ? match.size() : 0;
        }
        return match.at(stations);
    }

    /** Turns arc lengths on a polygon into fractional indices of its vertices. */
    static double[] indices(Walk walk, double[] positions) {
        double[] indices = new double[positions.length];
        for (int j = 0; j < indices.length; j++) {
            int node = walk.vertexBefore(positions[j]);
            double span = walk.position(node + 1) - walk.position(node);
            indices[j] = node + (span > 0 ? (positions[j] - walk.position(node)) / span : 0);
        }
        return indices;
    }

    /** Turns fractional nodes of outline k into arc lengths on its polygon. */
    double[] onPolygon(int k, double[] indices) {
        Walk walk = walks.get(k);
        double[] positions = new double[indices.length];
        for (int j = 0; j < indices.length; j++) {
            int node = (int) Math.floor(indices[j]);
            positions[j] = walk.position(node) + (indices[j] - node) * (walk.position(node + 1) - walk.position(node));
        }
        return positions;
    }

    /** Carries a correspondence of the polygons over to the outlines themselves. */
    Correspondence onOutlines(double[][] onPolygons) {
        double[][] positions = new double[onPolygons.length][];
        for (int k = 0; k < positions.length; k++) {
            double[] arcs = nodes.get(k).positions;
            double length = system.walks.get(k).length();
            positions[k] = indices(walks.get(k), onPolygons[k]);
            for (int j = 0; j < positions[k].length; j++) {
                int node = (int) Math.floor(positions[k][j]);
                int i = Math.floorMod(node, arcs.length);
                double next = i + 1 < arcs.length ? arcs[i + 1] : length;
                positions[k][j] = Math.floorDiv(node, arcs.length) * length
                        + arcs[i]
                        + (positions[k][j] - node) * (next - arcs[i]);
            }
        }
        return Symmetry.impose(new Correspondence(system.walks, positions));
    }
}
