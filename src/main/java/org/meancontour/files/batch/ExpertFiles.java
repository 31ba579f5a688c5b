package org.meancontour.files.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** The files of one folder whose names tell their experts, as img01_rater2.png does; or of a folder for each case. */
final class ExpertFiles {
    /** Words that name a person's part, and words that people number their own masks with. */
    static final String PERSON =
            "rater|expert|annotator|observer|reader|grader|labell?er|radiologist|pathologist|physician";

    static final String NUMBERED = PERSON + "|manual|user|obs";
    static final String MASK = "seg|segmentation|mask|label|gt|annotation|r";

    private static final String START = "(?iu)(?<!\\p{L})(";
    private static final String END = ")(?![\\p{L}\\d])";
    private static final Pattern PLAIN = Pattern.compile(
            START + "(?:" + NUMBERED + ")[ _-]?\\d{1,3}|(?:" + PERSON + ")(?:[ _-]\\p{L}+|\\p{L})" + END);

    /** A word at the end or at the start of a name, as in img01_ann or seg2_img01. */
    private static final String WORD = "((?:" + MASK + ")[ _-]?\\d{1,2}|\\d(?:st|nd|rd|th)\\p{L}*|\\p{L}+)";

    private static final List<Pattern> LIKELY = Arrays.asList(
            Pattern.compile("(?iu)(?<=[ _.-])" + WORD + "$"), Pattern.compile("(?iu)^" + WORD + "(?=[ _.-])"));
    private static final Pattern CASE =
            Pattern.compile("(?i)(case|patient|subject|sub|sample|image|img|scan)[ _-]?\\d+");
    private static final Pattern IN_CASE = Pattern.compile(START + "(?:" + MASK + ")[ _-]?\\d{1,2}" + END);
    private static final Pattern WHOLE = Pattern.compile("(.+)");

    /** By the names of their images, which may be "". */
    final Map<String, List<ProjectImage.Source>> images = new TreeMap<>();

    /** The files whose names tell no expert. */
    final List<Path> others = new ArrayList<>();

    /** Whether the names say so in plain words. */
    boolean sure = true;

    private ExpertFiles() {}

    /** Takes the sets in one folder. A mere word in the names counts only for masks, since one of those cannot hold all experts. */
    static Optional<ExpertFiles> ofFolder(List<Path> sets) {
        ExpertFiles plain = new ExpertFiles().add("", sets, PLAIN);
        if (plain.pairsUp()) {
            return Optional.of(plain);
        }
        for (Pattern word : LIKELY) {
            ExpertFiles likely = new ExpertFiles().add("", sets, word);
            boolean complete = likely.others.isEmpty()
                    && likely.images.entrySet().stream()
                            .allMatch(image -> image.getKey().matches(".*\\d.*")
                                    && image.getValue().size() > 1);
            if (complete && likely.pairsUp() && isPainted(sets.get(0))) {
                likely.sure = false;
                return Optional.of(likely);
            }
        }
        return Optional.empty();
    }

    /** Takes the sets in each of several folders. Those are cases if each holds several experts' files, or is named as a case. */
    static Optional<ExpertFiles> ofCases(Map<Path, List<Path>> folders) {
        boolean cases = folders.keySet().stream().allMatch(folder -> CASE.matcher(FileNames.last(folder.toString()))
                .matches());
        for (Pattern part : cases ? Arrays.asList(PLAIN, IN_CASE, WHOLE) : Collections.singletonList(PLAIN)) {
            ExpertFiles all = new ExpertFiles();
            all.sure = part.equals(PLAIN);
            folders.forEach((folder, sets) -> all.add(FileNames.last(folder.toString()), sets, part));
            if (all.pairsUp()) {
                return Optional.of(all);
            }
        }
        return Optional.empty();
    }

    private ExpertFiles add(String folder, List<Path> sets, Pattern part) {
        for (Path file : sets) {
            String stem = Formats.stem(file.toString());
            Matcher expert = part.matcher(stem);
            if (expert.find()) {
                String rest = trimmed(stem.substring(0, expert.start())
                        + stem.substring(expert.end()).replaceFirst("^[ _.-](?=.)", ""));
                String image = rest.contains(folder) ? rest : trimmed(folder + "_" + rest);
                images.computeIfAbsent(image, name -> new ArrayList<>())
                        .add(new ProjectImage.Source(file, Names.folded(expert.group(1)), Optional.empty()));
            } else {
                others.add(file);
            }
        }
        return this;
    }

    static String trimmed(String name) {
        return name.replaceAll("^[ _.-]+|[ _.-]+$", "");
    }

    private boolean pairsUp() {
        return images.values().stream()
                .anyMatch(own -> Lists.distinct(own, source -> source.expert).size() > 1);
    }

    private static boolean isPainted(Path file) {
        try {
            return Formats.read(file, new Reading(false)).isPainted();
        } catch (Refusal reportedWhenRead) {
            return false;
        }
    }

    /** In the order of their names. */
    List<String> experts() {
        return new ArrayList<>(
                new TreeSet<>(Lists.map(Lists.flatMap(images.values(), own -> own), source -> source.expert)));
    }
}
