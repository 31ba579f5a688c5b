package org.meancontour.jobs.interpret;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /**
     * The shares of the area on which maps of classes agree: if the values might as well number objects, and if
     * not.
     */
    private static final double MOSTLY = 0.85;

    private static final double FAIRLY = 0.35;

    /** More values than this number objects, unless the experts agree on every one. */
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
                        || (averages ? guess.areShared() : source == ClassBy.VALUE || guess.recur())) {
                    return guess;
                }
            }
        }
        return new Classes(outlines, ClassBy.NONE);
    }

    /**
     * Whether label values can be classes. The value of masks alone is no class. Among other values it is one like
     * them, unless it is white.
     */
    private static boolean valuesTell(List<Drawing> outlines, boolean averages) {
        Set<Long> ofMasks = Lists.distinct(outlines, outline -> outline.set.maskValue);
        boolean labels = ofMasks.remove(0L) && outlines.stream().anyMatch(outline -> outline.set.labelled);
        if (ofMasks.isEmpty() || ofMasks.contains(255L) || ofMasks.contains(65_535L)) {
            return labels && ofMasks.isEmpty();
        }
        return averages && (labels || !ofMasks.equals(Collections.singleton(1L)));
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
        if (source == ClassBy.VALUE && all.size() <= FEW && areMapsOfClasses()) {
            return true;
        }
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

    /**
     * Whether label values are classes. Values that number objects run from 1 without a gap, and each is one piece.
     * Others are classes, as long as the experts give the same ones to a fair share of the area that they both
     * painted. So is the only value of a file.
     */
    private boolean areMapsOfClasses() {
        Collection<List<Drawing>> files =
                Lists.group(outlines, outline -> outline.set).values();
        if (files.stream().allMatch(own -> own.get(0).set.maskValue != 0)) {
            return true;
        }
        boolean numbering = files.stream()
                        .allMatch(own -> Lists.distinct(own, Drawing::value).size()
                                == Lists.best(own, each -> (double) each.value())
                                        .value())
                && outlines.stream().noneMatch(Classes::isScattered);
        double same = 0;
        double shared = 0;
        for (List<Drawing> plane :
                Lists.group(outlines, outline -> outline.plane).values()) {
            Neighbours index = new Neighbours(plane, outline -> outline.region.bounds());
            for (Drawing own : plane) {
                for (Drawing other : Lists.filter(
                        Lists.pick(plane, index.meeting(own.region.bounds())),
                        each -> !each.expert.equals(own.expert))) {
                    double area = Overlap.estimate(own.region, other.region).area();
                    shared += area;
                    same += own.kind.equals(other.kind) ? area : 0;
                }
            }
        }
        return same >= (numbering ? MOSTLY : FAIRLY) * shared;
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
                || all.size() < 2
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
