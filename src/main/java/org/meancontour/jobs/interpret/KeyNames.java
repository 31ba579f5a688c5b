package org.meancontour.jobs.interpret;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.jobs.options.FillingSettings.LinkBy;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.Naming;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.work.Lists;

/** Which object the user has put each key in, by its name or its ROI group. */
final class KeyNames {

    /** A name that ends in a number, as "cell_z12" does. */
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(?:[\\s_.-]+(?:[zts]|slice\\s?)?)?(\\d{1,9})");

    private KeyNames() {}

    /**
     * Makes keys of the outlines of one stack. Groups that tell experts or classes apart say nothing of
     * objects.
     */
    public static List<Drawing> keys(List<Drawing> outlines, Series stack, Settings settings, boolean groupsAreFree) {

        LinkBy by = settings.filling.linkBy;
        if (outlines.get(0).set.naming != Naming.FREE
                && (by == LinkBy.AUTO || by == LinkBy.NAME)
                && !settings.engine.oneObject) {
            return Lists.map(outlines, each -> each.keyOf(each.name, stack.position(each.plane)));
        }
        List<Integer> positions = Lists.map(outlines, outline -> stack.position(outline.plane));
        List<Integer> groups = Lists.map(outlines, outline -> outline.annotation.group);
        List<String> given = givenNames(outlines);
        List<String> names = by == LinkBy.GROUP || by == LinkBy.GEOMETRY
                ? Collections.nCopies(given.size(), "")
                : outlines.get(0).set.labelled ? given : objects(given, positions, by == LinkBy.NAME);
        // A name that is only a class, and that several keys of a slice have, does not make them
        // one object.
        Set<String> crowded = crowdedClasses(outlines, given, positions);
        boolean byGroup = by == LinkBy.GROUP || (by == LinkBy.AUTO && groupsAreFree && groupsDecide(groups, positions));
        Map<String, Set<Integer>> groupsOfName = collect(names, groups);
        groupsOfName.values().forEach(own -> own.remove(0));
        List<Drawing> keys = new ArrayList<>();
        for (int i = 0; i < outlines.size(); i++) {
            String name = by == LinkBy.AUTO && crowded.contains(names.get(i)) ? "" : names.get(i);
            boolean groupTells = byGroup && groups.get(i) > 0 && (name.isEmpty() || count(groupsOfName, name) > 1);
            String label = settings.engine.oneObject
                    ? "object 1"
                    : (name + (groupTells ? " group " + groups.get(i) : "")).trim();
            keys.add(outlines.get(i).keyOf(label, positions.get(i)));
        }
        return keys;
    }

    private static Set<String> crowdedClasses(List<Drawing> outlines, List<String> names, List<Integer> positions) {
        Set<String> seen = new HashSet<>();
        Set<String> crowded = new HashSet<>();
        for (int i = 0; i < outlines.size(); i++) {
            Drawing outline = outlines.get(i);
            boolean onlyClass =
                    !outline.expert.isEmpty() && Names.folded(names.get(i)).equals(Names.folded(outline.kind.name));
            if (onlyClass && !seen.add(positions.get(i) + " " + names.get(i))) {
                crowded.add(names.get(i));
            }
        }
        return crowded;
    }

    /** Names that differ only in letter case are one name. */
    private static List<String> givenNames(List<Drawing> outlines) {
        Map<String, String> spellings = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Drawing outline : outlines) {
            String name = outline.given;
            names.add(name.isEmpty() ? name : spellings.computeIfAbsent(Names.folded(name), folded -> name));
        }
        return names;
    }

    private static int count(Map<String, Set<Integer>> collected, String name) {
        return collected.getOrDefault(name, Collections.emptySet()).size();
    }

    /**
     * One group with several keys on a slice is more likely ImageJ's default group than a
     * statement.
     */
    private static boolean groupsDecide(List<Integer> groups, List<Integer> positions) {
        return new HashSet<>(groups).size() > 1 || new HashSet<>(positions).size() == positions.size();
    }

    /**
     * The object that each name stands for, or "". A name decides once it is on two slices; used once, it is only a
     * description, unless the user insists. One that ends in its own slice's number, such as A_5, counts without
     * it.
     */
    private static List<String> objects(List<String> names, List<Integer> positions, boolean insists) {
        Map<String, Set<Integer>> slices = collect(names, positions);
        List<String> stems = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            stems.add(count(slices, names.get(i)) == 1 ? withoutSlice(names.get(i), positions.get(i)) : names.get(i));
        }
        // A stem that two keys of one slice share, as in "key 5" twice, tells no objects apart.
        Set<String> repeated = new HashSet<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (!stems.get(i).equals(names.get(i)) && !seen.add(names.get(i))) {
                repeated.add(stems.get(i));
            }
        }
        Map<String, Set<Integer>> stemSlices = collect(stems, positions);
        List<String> objects = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String stem = stems.get(i);
            objects.add(count(stemSlices, stem) > 1 && !repeated.contains(stem) ? stem : insists ? names.get(i) : "");
        }
        return objects;
    }

    private static String withoutSlice(String name, int position) {
        Matcher matcher = NUMBERED.matcher(name);
        return matcher.matches()
                        && Integer.parseInt(matcher.group(2)) == position
                        && !matcher.group(1).isEmpty()
                ? matcher.group(1)
                : name;
    }

    private static Map<String, Set<Integer>> collect(List<String> names, List<Integer> values) {
        Map<String, Set<Integer>> collected = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isEmpty()) {
                collected.computeIfAbsent(names.get(i), name -> new HashSet<>()).add(values.get(i));
            }
        }
        return collected;
    }
}
