package org.meancontour.geometry;

import java.util.Collections;
import java.util.List;
import org.meancontour.work.Lists;

/** One connected piece of a region: a shell, and the holes in it. All run the positive way. */
public final class Part {
    public final Outline shell;
    public final List<Outline> holes;

    public Part(Outline shell, List<Outline> holes) {
        this.shell = shell.positive();
        this.holes = Collections.unmodifiableList(Lists.map(holes, Outline::positive));
    }

    public double area() {
        return shell.area() - Lists.sum(holes, Outline::area);
    }

    public Region region() {
        return new Region(Collections.singletonList(this));
    }
}
