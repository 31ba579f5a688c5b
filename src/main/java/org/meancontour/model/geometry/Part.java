package org.meancontour.model.geometry;

import java.util.Collections;
import java.util.List;
import org.meancontour.model.work.Lists;

/** One connected piece of a region: a shell, and the holes in it. All run the positive way. */
public final class Part {
    public final Outline shell;
    public final List<Outline> holes;

    public Part(Outline shell, List<Outline> holes) {
        this.shell = shell.positive();
        this.holes = holes.isEmpty() ? Collections.emptyList() : Lists.frozen(Lists.map(holes, Outline::positive));
    }

    public double area() {
        return holes.isEmpty() ? shell.area() : shell.area() - Lists.sum(holes, Outline::area);
    }

    public Region region() {
        return new Region(Collections.singletonList(this));
    }

    /** One ring that goes from the shell to each hole, round it the other way, and back. */
    public List<Vec> keyhole() {

        List<Vec> ring = Lists.map(Lists.indices(shell.size()), shell::vertex);
        for (Outline each : holes) {
            Outline hole = each.reversed();
            int from = Lists.best(Lists.indices(ring.size()), i -> -ring.get(i).distance(hole.vertex(0)));
            List<Vec> detour = Lists.map(Lists.indices(hole.size() + 1), i -> hole.vertex(i % hole.size()));
            detour.add(0, ring.get(from));
            ring.addAll(from, detour);
        }
        return ring;
    }
}
