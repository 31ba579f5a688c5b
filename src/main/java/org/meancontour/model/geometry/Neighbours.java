package org.meancontour.model.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** A spatial index of items, which answers with their positions in the list, ascending. */
public final class Neighbours {
    private final HPRtree tree = new HPRtree(8);

    public <T> Neighbours(List<T> items, Function<T, Envelope> bounds) {
        for (int i = 0; i < items.size(); i++) {
            Envelope box = bounds.apply(items.get(i));
            if (!box.isNull()) {
                tree.insert(box, i);
            }
        }
        tree.build();
    }

    /** Returns the items whose bounds meet the box. */
    public List<Integer> meeting(Envelope box) {
        List<Integer> found = new ArrayList<>();
        tree.query(box, item -> found.add((Integer) item));
        Collections.sort(found);
        return found;
    }

    /** Returns the items whose bounds come within {@code reach} of the box. */
    public List<Integer> near(Envelope box, double reach) {
        Envelope wider = new Envelope(box);
        wider.expandBy(reach);
        return meeting(wider);
    }
}
