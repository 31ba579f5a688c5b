package org.meancontour.job;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.io.FileNames;
import org.meancontour.stack.Key;
import org.meancontour.work.Lists;

/** Which object the user has put each key in, by its name or its ROI group. */
public final class KeyNames {
    /** Names that ImageJ or Mean Contour made up, which say nothing of the object. */
    private static final Pattern AUTOMATIC =
            Pattern.compile("|\\d{4,7}-\\d{4,7}(-\\d+){0,2}|(object|consensus|blob|group) \\d+");

    /** What Mean Contour appends to an object's name. */
    private static final Pattern SUFFIX =
            Pattern.compile("(?<=.)( group \\d+)? @[zt]\\d+(-\\d+)?$");

    /** A name that ends in a number, as "cell_z12" does. */
    private static final Pattern NUMBERED =
            Pattern.compile("(.*?)(?:[\\s_.-]+(?:[zts]|slice\\s?)?)?(\\d{1,9})");

    private KeyNames() {}

    static String outlineName(String object, int position, Settings.Axis axis) {
        return object + (axis == Settings.Axis.TIME ? " @t" : " @z") + position;
    }

    /** The part of a name that tells its object, or "" if there is none. */
    public static String givenName(String name) {
        String plain = (name.contains("@") ? SUFFIX.matcher(name).replaceFirst("") : name).trim();
        return AUTOMATIC.matcher(plain).matches() ? "" : plain;
    }

    /** Takes the keys of one stack, and each one's position along it. */
    static List<Key> keys(
            List<Intake.Entry> entries,
            List<Integer> positions,
            Settings settings,
            boolean labelImage) {
        Settings.LinkBy by = settings.linkBy;
        List<String> given = inOneSpelling(Lists.map(entries, entry -> givenName(entry.roi.name)));
        List<String> names =
                by == Settings.LinkBy.GROUP || by == Settings.LinkBy.GEOMETRY
                        ? Collections.nCopies(given.size(), "")
                        : labelImage
                                ? given
                                : objects(given, positions, by == Settings.LinkBy.NAME);
        boolean groups =
                by == Settings.LinkBy.GROUP
                        || (by == Settings.LinkBy.AUTO && groupsDecide(entries, positions));
        Map<String, Set<Integer>> groupsOfName =
                collect(names, Lists.map(entries, entry -> entry.roi.group));
        return Lists.map(
                Lists.indices(entries.size()),
                i -> {
                    Intake.Entry entry = entries.get(i);
                    String name = names.get(i);
                    boolean tellsApart =
                            name.isEmpty()
                                    || groupsOfName
                                                    .getOrDefault(name, Collections.emptySet())
                                                    .stream()
                                                    .filter(group -> group > 0)
                                                    .count()
                                            > 1;
                    String group =
                            groups && entry.roi.group > 0 && tellsApart
                                    ? "group " + entry.roi.group
                                    : "";
                    String label = settings.oneObject ? "object 1" : (name + " " + group).trim();
                    return new Key(
                            entry.name,
                            label,
                            given.get(i).isEmpty(),
                            entry.roi.group,
                            positions.get(i),
                            entry.roi.region);
                });
    }

    /** Names that differ only in letter case are one name. */
    private static List<String> inOneSpelling(List<String> names) {
        Map<String, String> spellings = new HashMap<>();
        return Lists.map(
                names,
                name ->
                        name.isEmpty()
                                ? name
                                : spellings.computeIfAbsent(
                                        FileNames.folded(name), folded -> name));
    }

    /**
     * One group with several keys on a slice is more likely ImageJ's default group than a
     * statement.
     */
    private static boolean groupsDecide(List<Intake.Entry> entries, List<Integer> positions) {
        return Lists.distinct(entries, entry -> entry.roi.group).size() > 1
                || new HashSet<>(positions).size() == positions.size();
    }

    /**
     * A name decides once it is on two slices; used once, it is only a description, unless the user
     * insists. One that ends in its own slice's number, such as A_5, counts without it.
     */
    private static List<String> objects(
            List<String> names, List<Integer> positions, boolean insists) {
        Map<String, Set<Integer>> slices = collect(names, positions);
        List<String> stems =
                Lists.map(
                        Lists.indices(names.size()),
                        i ->
                                slices.getOrDefault(names.get(i), Collections.emptySet()).size()
                                                == 1
                                        ? withoutSlice(names.get(i), positions.get(i))
                                        : names.get(i));
        // A stem that two keys of one slice share, as in "key 5" twice, tells no objects apart.
        Set<String> repeated = new HashSet<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (!stems.get(i).equals(names.get(i)) && !seen.add(names.get(i))) {
                repeated.add(stems.get(i));
            }
        }
        Map<String, Set<Integer>> stemSlices = collect(stems, positions);
        return Lists.map(
                Lists.indices(names.size()),
                i -> {
                    String stem = stems.get(i);
                    boolean decides =
                            stemSlices.getOrDefault(stem, Collections.emptySet()).size() > 1
                                    && !repeated.contains(stem);
                    return decides ? stem : insists ? names.get(i) : "";
                });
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
