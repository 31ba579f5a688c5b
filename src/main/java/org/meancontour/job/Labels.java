package org.meancontour.job;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.meancontour.stack.Key;
import org.meancontour.work.Lists;

/** Which object the user has put each key in, by its name or its ROI group. */
public final class Labels {
    /** Names that ImageJ or Mean Contour made up, which say nothing of the object. */
    private static final Pattern AUTOMATIC =
            Pattern.compile("|\\d{4,7}-\\d{4,7}(-\\d+){0,2}|(object|consensus|blob) \\d+");

    /** What Mean Contour appends to an object's name. */
    private static final Pattern SUFFIX = Pattern.compile(" @[zt]\\d+(-\\d+)?$");

    /** A number at the end of a name, as in "cell_z12". */
    private static final Pattern NUMBER =
            Pattern.compile("[\\s_.-]*(?:(?<=[\\s_.-])(?:[zts]|slice\\s?))?\\d+$");

    private Labels() {}

    static String outlineName(String object, int position, Settings.Axis axis) {
        return object + (axis == Settings.Axis.TIME ? " @t" : " @z") + position;
    }

    /** Takes the keys of one stack, and each one's position along it. */
    static List<Key> keys(
            List<Intake.Entry> entries,
            ToIntFunction<Intake.Entry> position,
            Settings settings,
            boolean labelImage) {
        Settings.LinkBy by = settings.linkBy;
        Map<String, String> parsed = new HashMap<>();
        List<String> given =
                Lists.map(
                        entries,
                        entry -> parsed.computeIfAbsent(entry.roi.name, Labels::givenName));
        List<Integer> positions = Lists.map(entries, position::applyAsInt);
        List<String> names =
                by == Settings.LinkBy.NAME || (by == Settings.LinkBy.AUTO && labelImage)
                        ? given
                        : by == Settings.LinkBy.AUTO
                                ? decisive(given, positions)
                                : Collections.nCopies(given.size(), "");
        boolean groups =
                by == Settings.LinkBy.GROUP
                        || (by == Settings.LinkBy.AUTO && groupsDecide(entries, positions));
        Map<String, List<Integer>> sameName = Lists.group(Lists.indices(names.size()), names::get);
        Set<String> ambiguous = new HashSet<>();
        sameName.forEach(
                (name, members) -> {
                    if (groups
                            && Lists.distinct(
                                                    Lists.filter(
                                                            members,
                                                            i -> entries.get(i).roi.group > 0),
                                                    i -> entries.get(i).roi.group)
                                            .size()
                                    > 1) {
                        ambiguous.add(name);
                    }
                });
        return Lists.map(
                Lists.indices(entries.size()),
                i -> {
                    Intake.Entry entry = entries.get(i);
                    String name = names.get(i);
                    String group =
                            groups
                                            && entry.roi.group > 0
                                            && (name.isEmpty() || ambiguous.contains(name))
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

    /** The part of a name that tells its object, or "" if there is none. */
    public static String givenName(String name) {
        String plain = name.contains("@") ? SUFFIX.matcher(name).replaceFirst("") : name;
        return AUTOMATIC.matcher(plain).matches() || plain.matches("group \\d+") ? "" : plain;
    }

    /** One group for everything is more likely ImageJ's default group than a statement. */
    private static boolean groupsDecide(List<Intake.Entry> entries, List<Integer> positions) {
        Map<Integer, List<Integer>> groups =
                Lists.group(Lists.indices(entries.size()), i -> entries.get(i).roi.group);
        return groups.size() > 1 || new HashSet<>(positions).size() == positions.size();
    }

    /**
     * A name decides once it is on two slices; a name used once is only a description. If none is,
     * names such as A_1, A_5, B_3 and B_7 decide without their numbers.
     */
    private static List<String> decisive(List<String> names, List<Integer> positions) {
        Map<String, Set<Integer>> slices = slices(names, positions);
        if (slices.values().stream().anyMatch(own -> own.size() > 1)) {
            return Lists.map(
                    names,
                    name ->
                            slices.getOrDefault(name, Collections.emptySet()).size() > 1
                                    ? name
                                    : "");
        }
        List<String> stems =
                Lists.map(
                        names,
                        name -> name.isEmpty() ? name : NUMBER.matcher(name).replaceFirst(""));
        Map<String, Set<Integer>> stemSlices = slices(stems, positions);
        boolean clear =
                stemSlices.size() > 1
                        && stemSlices.values().stream().allMatch(own -> own.size() > 1)
                        && Lists.sum(stemSlices.values(), Set::size)
                                == Lists.filter(stems, stem -> !stem.isEmpty()).size();
        return clear ? stems : Collections.nCopies(names.size(), "");
    }

    private static Map<String, Set<Integer>> slices(List<String> names, List<Integer> positions) {
        Map<String, Set<Integer>> slices = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isEmpty()) {
                slices.computeIfAbsent(names.get(i), name -> new HashSet<>()).add(positions.get(i));
            }
        }
        return slices;
    }
}
