package org.meancontour.files.batch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;

/** Pairs the files of experts who each put a word of their own in all their names, as in 01_manual1 and 01_manual2. */
final class NamePairing {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*|\\d+");
    private static final String ORDINAL = "(st|nd|rd|th)(|ho|obs|manual|" + ExpertFiles.PERSON + ")";
    private static final String OF_EXPERT = ExpertFiles.NUMBERED + "|" + ExpertFiles.MASK;

    /** For each expert, the name that each of their images gets. */
    private final Map<String, Map<String, String>> renamed = new HashMap<>();

    /** The words that were taken out. */
    private final Set<String> removed = new TreeSet<>();

    /** Whether all of those plainly name an expert, and whether each expert's images still have names of their own. */
    private boolean sure = true;

    private boolean distinct = true;

    private NamePairing(Map<String, List<String>> names) {
        Set<String> shared = inAll(Lists.flatMap(names.values(), own -> own), "");
        for (Map.Entry<String, List<String>> expert : names.entrySet()) {
            Set<String> marks = inAll(expert.getValue(), expert.getKey());
            marks.removeAll(shared);
            Map<String, String> own = new HashMap<>();
            expert.getValue().forEach(name -> own.put(name, without(name, marks, expert.getKey())));
            renamed.put(expert.getKey(), own);
            Set<String> keys = Lists.distinct(own.values(), NamePairing::key);
            distinct &= keys.size() == own.size() && !keys.contains("");
        }
    }

    /** The images with those merged that differ only by such words. A word that could mean anything counts only if nothing else pairs up. */
    static List<ProjectImage> paired(Collection<ProjectImage> images, Notes notes) {
        Map<String, List<String>> names = new TreeMap<>();
        for (ProjectImage image : images) {
            new HashSet<>(image.experts()).forEach(expert -> names.computeIfAbsent(expert, each -> new ArrayList<>())
                    .add(image.name));
        }
        NamePairing pairing = new NamePairing(names);
        Map<String, ProjectImage> merged = new TreeMap<>();
        for (ProjectImage image : images) {
            for (ProjectImage.Source source : image.sources) {
                String name = Objects.requireNonNull(pairing.renamed.get(source.expert))
                        .getOrDefault(image.name, image.name);
                ProjectImage own = merged.computeIfAbsent(key(name), key -> new ProjectImage(name));
                own.sources.add(source);
                own.pictures = own.pictures.isEmpty() ? image.pictures : own.pictures;
                own.fileName = own.fileName.isEmpty() ? image.fileName : own.fileName;
            }
        }
        boolean unpaired = images.stream().allMatch(image -> image.sources.size() < 2)
                && names.values().stream().allMatch(own -> own.size() > 1);
        if (!pairing.distinct || merged.size() >= images.size() || !(pairing.sure || unpaired)) {
            return new ArrayList<>(images);
        }
        String words = pairing.removed.isEmpty() ? "separators and leading zeros" : Lists.brief(pairing.removed);
        notes.add((pairing.sure ? Fact.PAIRED.note() : Doubt.PAIRED.note()).with(words));
        return new ArrayList<>(merged.values());
    }

    /** A name's words and numbers, in lower case and without leading zeros. */
    static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(name); word.find(); ) {
            words.add(Names.folded(word.group()).replaceFirst("^0+(?=.)", ""));
        }
        return words;
    }

    private static String key(String name) {
        return String.join(" ", words(name));
    }

    /** What each word of a name would mark an expert by; "" for a number that is the image's. A number marks together with its word. */
    private static List<String> marks(String name, String expert) {
        List<String> words = words(name);
        List<String> marks = new ArrayList<>(words);
        for (int i = 0; i < words.size(); i++) {
            if (Character.isDigit(words.get(i).charAt(0))) {
                String before = i == 0 ? "" : words.get(i - 1);
                marks.set(i, "");
                if (i + 1 < words.size() && words.get(i + 1).matches(ORDINAL)) {
                    marks.set(i, words.get(i) + words.get(i + 1));
                    marks.set(i + 1, marks.get(i));
                } else if (before.matches(OF_EXPERT) || key(expert).equals(before + " " + words.get(i))) {
                    marks.set(i, before + words.get(i));
                }
            }
        }
        return marks;
    }

    private static Set<String> inAll(List<String> names, String expert) {
        Set<String> marks = new HashSet<>(names.isEmpty() ? Collections.emptyList() : marks(names.get(0), expert));
        names.forEach(name -> marks.retainAll(marks(name, expert)));
        marks.remove("");
        return marks;
    }

    /** A name without an expert's marks, each with the separator before it. */
    private String without(String name, Set<String> own, String expert) {
        List<String> marks = marks(name, expert);
        StringBuilder rest = new StringBuilder();
        Matcher word = WORD.matcher(name);
        for (int i = 0, end = 0; word.find(); i++, end = word.end()) {
            String mark = marks.get(i);
            String next = i + 1 < marks.size() ? marks.get(i + 1) : "";
            boolean numbered = !mark.isEmpty() && own.contains(next) && next.matches(Pattern.quote(mark) + "\\d+");
            if (!numbered && own.contains(mark)) {
                removed.add(mark);
                sure &= mark.matches(".*\\d.*|" + OF_EXPERT) || words(expert).contains(mark);
            } else if (!numbered) {
                rest.append(name, end, word.end());
            }
        }
        return ExpertFiles.trimmed(rest.toString());
    }
}
