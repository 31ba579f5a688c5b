package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.meancontour.engine.link.Bodies;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;

/**
 * Numbers the consensus outlines of painted stacks, so that an object that was painted on every slice has one
 * number.
 */
final class SolidNumbers {
    private SolidNumbers() {}

    /**
     * The number of each outline's object, from 1. The outlines come in the order of their planes; with {@code
     * byClass}, each class is one object.
     */
    static int[] of(List<PlaneMeans.Mean> means, boolean byClass) {
        List<Drawing> outlines =
                Lists.map(means, mean -> mean.members.get(0).at(mean.members.get(0).plane.z, mean.region));
        DisjointSets objects = Bodies.of(outlines, byClass ? Float.MAX_VALUE : 0, (i, j) -> {
            Plane here = outlines.get(i).plane;
            return outlines.get(j).plane.equals(new Plane(here.c, here.z + 1, here.t))
                    && means.get(i).kind.equals(means.get(j).kind)
                    && (byClass || goesOn(means.get(i), means.get(j)));
        });
        int[] numbers = new int[means.size()];
        int count = 0;
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = objects.find(i) == i ? ++count : numbers[objects.find(i)];
        }
        return numbers;
    }

    /**
     * Whether two outlines on adjacent slices are of one object. The blobs of masks go on where they overlap.
     * Labels must also have kept their values with most experts.
     */
    private static boolean goesOn(PlaneMeans.Mean first, PlaneMeans.Mean second) {
        Set<List<String>> labels = Lists.distinct(second.members, member -> Arrays.asList(member.expert, member.name));
        int kept = Lists.filter(
                        first.members,
                        member -> member.given.isEmpty() || labels.contains(Arrays.asList(member.expert, member.name)))
                .size();
        return 2 * kept > first.members.size()
                && Overlap.estimate(first.region, second.region).area() > 0;
    }

    /** The same for objects that the experts' names tell apart. */
    static int[] byName(List<PlaneMeans.Mean> means) {
        List<String> names = Lists.map(means, mean -> Names.folded(mean.members.get(0).name));
        List<String> distinct = new ArrayList<>(new TreeSet<>(names));
        return names.stream()
                .mapToInt(name -> Collections.binarySearch(distinct, name) + 1)
                .toArray();
    }
}
