package org.meancontour.engine.link;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;

/** The strands of one object or stack, with those that each one continues and is continued by. */
public final class Strands {
    /** The crossings that arrive at a shell and that leave it, by the shell and its slice. */
    private final Map<Map.Entry<Integer, Outline>, Strand> arriving = new HashMap<>();

    private final Map<Map.Entry<Integer, Outline>, Strand> leaving = new HashMap<>();

    public Strands(List<Strand> strands) {
        for (Strand strand : Lists.filter(strands, each -> !each.isEnd())) {
            places(strand.start, strand.from).forEach(place -> leaving.put(place, strand));
            places(strand.end, strand.to).forEach(place -> arriving.put(place, strand));
        }
    }

    private static List<Map.Entry<Integer, Outline>> places(int slice, Region region) {
        return Lists.map(region.shells(), shell -> new AbstractMap.SimpleImmutableEntry<>(slice, shell));
    }

    /** The crossings that end where a strand starts. */
    public List<Strand> before(Strand strand) {
        return found(arriving, strand.start, strand.from);
    }

    /** The crossings that start where a strand ends. */
    public List<Strand> after(Strand strand) {
        return found(leaving, strand.end, strand.to);
    }

    /**
     * The crossings that shape a strand from before or after it. One that is far shorter than the strand is joined with
     * those beyond it, as a step of one slice tells more of the hand's wobble than of the object's course.
     */
    public List<Strand> shaping(Strand strand, boolean later) {
        return Lists.map(later ? after(strand) : before(strand), first -> lengthened(first, strand.length(), later));
    }

    private Strand lengthened(Strand near, int most, boolean later) {
        List<Strand> beyond = later ? after(near) : before(near);
        if (beyond.size() != 1 || near.length() + beyond.get(0).length() > most) {
            return near;
        }
        Strand first = later ? near : beyond.get(0);
        Strand second = later ? beyond.get(0) : near;
        boolean plain = first.to.equals(second.from)
                && first.from.parts().size() + second.to.parts().size() == 2;
        return plain ? lengthened(new Strand(first.start, first.from, second.end, second.to), most, later) : near;
    }

    private static List<Strand> found(Map<Map.Entry<Integer, Outline>, Strand> index, int slice, Region region) {
        return Lists.filter(Lists.distinct(places(slice, region), index::get), Objects::nonNull);
    }
}
