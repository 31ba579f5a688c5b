package org.meancontour.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks binary STL files. */
public final class Meshes {
    private Meshes() {}

    /**
     * Checks that each edge is used as often one way as the other, and returns the signed volume.
     */
    public static double balancedVolume(byte[] stl, int mostUses) {
        ByteBuffer data = ByteBuffer.wrap(stl).order(ByteOrder.LITTLE_ENDIAN);
        int count = data.getInt(80);
        assertEquals(84 + 50L * count, stl.length);
        Map<List<List<Float>>, Integer> edges = new HashMap<>();
        double volume = 0;
        for (int facet = 0; facet < count; facet++) {
            List<List<Float>> corners = new ArrayList<>();
            for (int at = 96 + 50 * facet; corners.size() < 3; at += 12) {
                corners.add(List.of(data.getFloat(at) + 0f, data.getFloat(at + 4) + 0f, data.getFloat(at + 8) + 0f));
            }
            for (int i = 0; i < 3; i++) {
                List<Float> a = corners.get(i);
                List<Float> b = corners.get((i + 1) % 3);
                edges.merge(List.of(a, b), 1, Integer::sum);
                volume += corners.get((i + 2) % 3).get(2)
                        * ((double) a.get(0) * b.get(1) - (double) a.get(1) * b.get(0))
                        / 6;
            }
        }
        edges.forEach((edge, uses) -> {
            assertEquals(uses, edges.get(List.of(edge.get(1), edge.get(0))), () -> "the edge " + edge);
            assertTrue(uses <= mostUses, () -> "the edge " + edge + " is used " + uses + " times");
        });
        return volume;
    }

    /** The same for a manifold, in which each edge is used once each way. */
    public static double closedVolume(byte[] stl) {
        return balancedVolume(stl, 1);
    }
}
