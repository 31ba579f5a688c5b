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
import org.meancontour.engine.link.Key;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.FillingSettings.LinkBy;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.Naming;
import org.meancontour.model.work.Lists;

/** Which object the user has put each key in, by its name or its ROI group. */
public final class KeyNames {
    /** Names that ImageJ or Mean Contour made up, which say nothing of the object. */
    private static final Pattern AUTOMATIC =
            Pattern.compile("|\\d{4,7}-\\d{4,7}(-\\d+){0,2}|(object|consensus|blob|group) \\d+");

    /** What Mean Contour appends to an object's name. */
    private static final Pattern SUFFIX = Pattern.compile("(?<=.)( group \\d+)? @[zt]\\d+(-\\d+)?$");

    /** A name that ends in a number, as "cell_z12" does. */
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(?:[\\s_.-]+(?:[zts]|slice\\s?)?)?(\\d{1,9})");

    /** A number before or after a name. Capitals keep theirs, as in CD8. */
    private static final Pattern NUMBER =
            Pattern.compile("^\\d+[\\s_.-]*|(?:(?:[\\s_.#-]+(?:[zts]|slice\\s?)?|(?<=\\p{Ll}))\\d+)+$");

    private static final Pattern TRACED = Pattern.compile("(label|blob) -?\\d+");

    private static final String SEPARATORS = ": _.-";

    private KeyNames() {}

    public static String outlineName(String object, int position, FillingSettings.Axis axis) {
        return object + (axis == FillingSettings.Axis.TIME ? " @t" : " @z") + position;
    }

    /** The part of a name that tells its object, or "" if there is none. */
    public static String givenName(String name) {
        String plain = (name.contains("@") ? SUFFIX.matcher(name).replaceFirst("") : name).trim();
        return AUTOMATIC.matcher(plain).matches() ? "" : plain;
    }

    /** A name without an expert's name at its start or end. */
    static String without(String expert, String name) {
        int n = expert.length();
        if (n > 0
                && name.regionMatches(true, 0, expert, 0, n)
                && (name.length() == n || SEPARATORS.indexOf(name.charAt(n)) >= 0)) {
            return name.substring(Math.min(name.length(), n + 1)).trim();
        }
        int start = name.length() - n;
        return n > 0
                        && start > 0
                        && name.regionMatches(true, start, expert, 0, n)
                        && SEPARATORS.indexOf(name.charAt(start - 1)) >= 0
                ? name.substring(0, start - 1).trim()
                : name;
    }

    /** The part of a name that may tell a class: without its number, or "". */
    static String stem(String name) {
        return NUMBER.matcher(givenName(name)).replaceAll("").trim();
    }

    /**
     * Makes keys of the outlines of one stack. Groups that tell experts or classes apart say nothing of
     * objects.
     */
    public static List<Key> keys(List<PlacedOutline> outlines, Series stack, Settings settings, boolean groupsAreFree) {
        boolean labelImage = outlines.get(0).set.labelled
                || outlines.stream().allMatch(each -> isOfLabelImage(givenName(each.ownName)));
        LinkBy by = settings.filling.linkBy;
        if (outlines.get(0).set.naming != Naming.FREE
                && (by == LinkBy.AUTO || by == LinkBy.NAME)
                && !settings.engine.oneObject) {
            return Lists.map(
                    outlines,
                    each -> new Key(
                            each.name, each.name, false, 0, stack.position(each.plane), each.region(), each.kind));
        }
        List<Integer> positions = Lists.map(outlines, outline -> stack.position(outline.plane));
        List<Integer> groups = Lists.map(outlines, outline -> outline.annotation.group);
        List<String> given = givenNames(outlines);
        List<String> names = by == LinkBy.GROUP || by == LinkBy.GEOMETRY
                ? Collections.nCopies(given.size(), "")
                : labelImage ? given : objects(given, positions, by == LinkBy.NAME);
        // A name that is only a class, and that several keys of a slice have, does not make them
        // one object.
        Set<String> crowded = crowdedClasses(outlines, given, positions);
        boolean byGroup = by == LinkBy.GROUP || (by == LinkBy.AUTO && groupsAreFree && groupsDecide(groups, positions));
        Map<String, Set<Integer>> groupsOfName = collect(names, groups);
        groupsOfName.values().forEach(own -> own.remove(0));
        List<Key> keys = new ArrayList<>();
        for (int i = 0; i < outlines.size(); i++) {
            String name = by == LinkBy.AUTO && crowded.contains(names.get(i)) ? "" : names.get(i);
            boolean groupTells = byGroup && groups.get(i) > 0 && (name.isEmpty() || count(groupsOfName, name) > 1);
            String label = settings.engine.oneObject
                    ? "object 1"
                    : (name + (groupTells ? " group " + groups.get(i) : "")).trim();
            keys.add(new Key(
                    outlines.get(i).name,
                    label,
                    given.get(i).isEmpty(),
                    groups.get(i),
                    positions.get(i),
                    outlines.get(i).region(),
                    outlines.get(i).kind));
        }
        return keys;
    }

    private static Set<String> crowdedClasses(
            List<PlacedOutline> outlines, List<String> names, List<Integer> positions) {
        Set<String> seen = new HashSet<>();
        Set<String> crowded = new HashSet<>();
        for (int i = 0; i < outlines.size(); i++) {
            PlacedOutline outline = outlines.get(i);
            boolean onlyClass =
                    !outline.expert.isEmpty() && Names.folded(names.get(i)).equals(Names.folded(outline.kind.name));
            if (onlyClass && !seen.add(positions.get(i) + " " + names.get(i))) {
                crowded.add(names.get(i));
            }
        }
        return crowded;
    }

    /** Names that differ only in letter case are one name. */
    private static List<String> givenNames(List<PlacedOutline> outlines) {
        Map<String, String> spellings = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (PlacedOutline outline : outlines) {
            String name = givenName(outline.ownName);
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

    /** Whether a name is one that the outlines of a label image or mask are given. */
    public static boolean isOfLabelImage(String name) {
        return TRACED.matcher(name).matches();
    }
}
