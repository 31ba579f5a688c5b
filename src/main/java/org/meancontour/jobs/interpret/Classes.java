package org.meancontour.jobs.interpret;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.Naming;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Notes;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** Finds the class of each outline, from what its file states, its label value, its name or its ROI group. */
public final class Classes {

    /** Of the outlines that have a counterpart, this share must have one of the same class. */
    private static final double AGREEING = 0.7;

    /** Label values are the experts' own numbers if a majority agrees on under this share of the objects; or on under the second, if they run from 1 as numbers do. */
    private static final double SELDOM = 0.35;

    private static final double NOT_MOSTLY = 0.75;

    /** Up to so many values that are no such run are codes, even if the experts dispute them all. */
    private static final int CODES = 4;

    /** More classes than this by name or group number objects, unless the experts agree on every one. */
    private static final int FEW = 16;

    /** In pixels: strips that are wider meet those of other experts. */
    private static final double THICK = 5;

    /** The most outlines that are sampled for the experts' agreement on classes. */
    private static final int SAMPLE = 400;

    /** The Dice from which two outlines are counterparts. */
    private static final double COUNTERPART = 0.4;

    /** The outlines, each with its class. */
    public final List<Drawing> outlines;

    /** What the classes were told apart by. */
    public final ClassBy source;

    /** The classes, in the order of their values. */
    public final List<ObjectClass> all;

    /** The classes with the values that the input gives them, which may be 0 or repeat. */
    public final List<ObjectClass> stated;

    private Classes(List<Drawing> plain, ClassBy source) {
        this.source = source;
        Map<String, List<Drawing>> members =
                new TreeMap<>(Lists.group(plain, outline -> Names.folded(name(outline, source))));
        members.remove("");
        List<ObjectClass> wanted = Lists.map(members.values(), own -> asStated(own, source));
        Map<String, Long> values =
                plain.isEmpty() || !plain.get(0).set.classValues.keySet().containsAll(members.keySet())
                        ? ObjectClass.distinctValues(wanted)
                        : plain.get(0).set.classValues;
        Map<String, ObjectClass> classes = new HashMap<>();
        for (ObjectClass kind : wanted) {
            String key = Names.folded(kind.name);
            classes.put(key, new ObjectClass(kind.name, values.getOrDefault(key, kind.value), kind.color));
        }
        outlines = Lists.map(
                plain,
                outline -> outline.of(classes.getOrDefault(Names.folded(name(outline, source)), ObjectClass.NONE)));
        all = Lists.sorted(classes.values(), kind -> (double) kind.value);
        stated = Lists.frozen(wanted);
    }

    /** The class of some outlines, with the value that their files or its name give it, or 0. Where files differ, the lowest counts. */
    private static ObjectClass asStated(List<Drawing> members, ClassBy source) {
        String name = name(members.get(0), source);
        long inName = name.matches("(group |label )?[1-9]\\d{0,17}") ? Long.parseLong(name.replaceAll("\\D", "")) : 0;
        if (source != ClassBy.STATED) {
            return new ObjectClass(name, inName);
        }
        Annotation first = Collections.min(members, Comparator.comparing(each -> each.set.author)).annotation;
        long value = members.stream()
                .mapToLong(each -> each.annotation.classValue)
                .filter(each -> each > 0)
                .min()
                .orElse(inName);
        return new ObjectClass(name, value, first.color);
    }

    /**
     * Finds the classes of outlines whose experts are known. ROI groups are free if they do not tell the experts apart.
     */
    public static Classes of(List<Drawing> outlines, Settings settings, boolean groupsAreFree, Notes notes) {
        ClassBy stated = settings.engine.classes;
        Classes classes =
                stated == ClassBy.AUTO ? guess(outlines, settings, groupsAreFree) : new Classes(outlines, stated);
        if (classes.all.size() > 1
                && (settings.job == Job.AVERAGE
                        || (classes.source != ClassBy.VALUE && classes.source != ClassBy.NAME))) {
            String by = classes.source == ClassBy.STATED
                    ? "what their files state"
                    : classes.source == ClassBy.VALUE ? "label value" : Words.of(classes.source);
            classes.all.forEach(kind -> notes.add(Guess.CLASSES.of(kind.name).with(by)));
        } else if (classes.all.isEmpty() && stated != ClassBy.AUTO && stated != ClassBy.NONE) {
            notes.add(Doubt.NO_CLASSES.note().with(Words.of(stated)));
        } else if (classes.source == ClassBy.NONE
                && settings.job == Job.AVERAGE
                && outlines.stream().anyMatch(outline -> outline.set.labelled)) {
            notes.add(Guess.OWN_NUMBERS.note());
        }
        return classes;
    }

    private static Classes guess(List<Drawing> outlines, Settings settings, boolean groupsAreFree) {
        boolean averages = settings.job == Job.AVERAGE;
        for (ClassBy source : Arrays.asList(ClassBy.STATED, ClassBy.VALUE, ClassBy.NAME, ClassBy.GROUP)) {
            boolean possible = (source != ClassBy.VALUE || valuesTell(outlines, averages))
                    && !settings.engine.oneObject
                    && (source != ClassBy.GROUP || (groupsAreFree && averages));
            if (possible
                    && outlines.stream()
                            .anyMatch(outline -> !name(outline, source).isEmpty())) {
                Classes guess = new Classes(outlines, source);
                if (source == ClassBy.STATED
                        || (averages
                                ? (source == ClassBy.VALUE ? !guess.areOwnNumbers() : guess.areShared())
                                : source == ClassBy.VALUE || guess.recur())) {
                    return guess;
                }
            }
        }
        return new Classes(outlines, ClassBy.NONE);
    }

    /** Whether label values can be classes. White is no label. A mask's one value is a class in a consensus, which keeps it. */
    private static boolean valuesTell(List<Drawing> outlines, boolean averages) {
        return outlines.stream()
                .allMatch(outline ->
                        outline.set.labelled || (averages && outline.set.isPainted() && !outline.set.isWhite()));
    }

    private static String name(Drawing outline, ClassBy source) {
        switch (source) {
            case STATED:
                return outline.annotation.className;
            case VALUE:
                return outline.value() > 0 ? String.valueOf(outline.value()) : "";
            case NAME:
                return outline.set.labelled ? "" : OutlineNames.stem(outline.given);
            case GROUP:
                return outline.annotation.group > 0 ? "group " + outline.annotation.group : "";
            default:
                return "";
        }
    }

    private List<List<Drawing>> byClass() {
        return new ArrayList<>(
                Lists.group(Lists.filter(outlines, outline -> outline.kind.isKnown()), outline -> outline.kind)
                        .values());
    }

    /**
     * In one person's stack, names are classes if there are several, and each is on several slices.
     */
    private boolean recur() {
        return all.size() > 1
                && byClass().stream()
                        .allMatch(own ->
                                Lists.distinct(own, outline -> outline.plane).size() > 1);
    }

    /**
     * Whether the experts use these classes in common. Numbers may be common by chance, so they must also
     * lie on the same things.
     */
    private boolean areShared() {

        boolean anonymous = outlines.get(0).expert.isEmpty();
        double common = Lists.sum(
                byClass(),
                own -> (anonymous
                                        ? own.size()
                                        : Lists.distinct(own, outline -> outline.expert)
                                                .size())
                                > 1
                        ? own.size()
                        : 0);
        if (2 * common < outlines.size()) {
            return false;
        }
        return all.size() == 1
                || (source == ClassBy.NAME && !anonymous)
                || agreement() >= (all.size() > FEW ? 1 : AGREEING);
    }

    /** Whether the experts plainly numbered their objects each in their own way. In doubt the values are kept. */
    private boolean areOwnNumbers() {
        Collection<List<Drawing>> files =
                Lists.group(outlines, outline -> outline.set).values();
        if (files.stream().noneMatch(own -> own.get(0).set.labelled)) {
            return false;
        }
        boolean fromOne = outlines.stream().noneMatch(Classes::isScattered)
                && files.stream()
                        .allMatch(own -> Lists.distinct(own, Drawing::value).size()
                                == Lists.best(own, each -> (double) each.value())
                                        .value());
        return (fromOne || all.size() > CODES) && ValueAgreement.of(files) < (fromOne ? NOT_MOSTLY : SELDOM);
    }

    /** Whether a label has a second piece of some size. */
    private static boolean isScattered(Drawing outline) {
        return Lists.best(outline.region.parts(), Part::area).area() < 0.8 * outline.region.area();
    }

    private double agreement() {
        Neighbours index = new Neighbours(outlines, outline -> outline.region.bounds());
        int compared = 0;
        int agreeing = 0;
        for (int i = 0; i < outlines.size(); i += 1 + outlines.size() / SAMPLE) {
            Drawing own = outlines.get(i);
            List<Drawing> others = Lists.filter(
                    Lists.pick(outlines, index.meeting(own.region.bounds())), other -> areCounterparts(own, other));
            compared += others.isEmpty() ? 0 : 1;
            agreeing += others.stream().anyMatch(other -> other.kind.equals(own.kind)) ? 1 : 0;
        }
        return agreeing / (double) compared;
    }

    private static boolean areCounterparts(Drawing own, Drawing other) {
        return (own.expert.isEmpty() ? own.annotation != other.annotation : !own.expert.equals(other.expert))
                && Overlap.estimate(own.region, other.region).dice() >= COUNTERPART;
    }

    /**
     * The number of the colour of an object of some class: that of the class if there are several.
     */
    public int tint(ObjectClass kind, int otherwise) {
        return all.size() > 1 && kind.isKnown()
                ? 1 + Collections.binarySearch(all, kind, Comparator.comparingLong(each -> each.value))
                : otherwise;
    }

    /**
     * Whether the outlines are label images whose values are classes, and are no thin lines that may miss each
     * other.
     */
    public boolean areMaps() {
        if (source != ClassBy.VALUE
                || outlines.isEmpty()
                || (all.size() < 2 && !outlines.get(0).set.labelled)
                || !outlines.stream().allMatch(outline -> outline.kind.isKnown())) {
            return false;
        }
        List<Region> first = Lists.map(
                Lists.filter(
                        outlines, each -> each.set == outlines.get(0).set && each.plane.equals(outlines.get(0).plane)),
                drawing -> drawing.region);
        return 2 * Lists.sum(first, Region::area) > Region.bounds(first).getArea()
                || outlines.stream().anyMatch(outline -> !outline.region.isThin() || outline.region.width() > THICK);
    }

    /** Whether the input is label images or structure sets that give each class a value, which a label image should keep. */
    public boolean haveOwnValues() {
        return source == ClassBy.STATED
                && outlines.stream().allMatch(each -> each.set.labelled || each.set.naming == Naming.SHARED);
    }
}
