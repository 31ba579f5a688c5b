package org.meancontour.model.drawing;

import java.util.List;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Repair;
import org.meancontour.model.work.Lists;

/** One ROI or label as geometry, with what its author said about it. */
public final class Annotation {
    private static final byte[] NO_BYTES = {};

    /** "" if it has none. */
    public final String name;

    /** Empty for a line, a point, a text or an outline without area. */
    public final Region region;

    public final boolean isArea;

    /** Whether it crossed itself or doubled back, so that the region's boundary differs. */
    public final boolean mended;

    public final Position position;

    /** Its ROI group, or 0. */
    public final int group;

    /** The stroke colour as ARGB, or 0. */
    public final int color;

    /** The class that its file states, or "". */
    public final String className;

    /** The number that its file gives that class, or 0. */
    public final int classValue;

    /** The value that it has in a label image, or 0. A ROI that was saved keeps it in its name. */
    public final long value;

    /** How the file that it was loaded from was to be read, in the words of {@link LoadedSets}; or "". */
    public final String origin;

    public final Provenance provenance;

    /** Whether it runs along the edges of the pixels of a mask or label image. */
    public final boolean traced;

    private final byte[] stored;

    /** Collects what a format knows of an annotation. */
    public static final class Builder {
        private final String name;
        private final Position position;
        private int group;
        private int color;
        private String className = "";
        private int classValue;
        private String origin = "";
        private Provenance provenance = Provenance.USER;
        private boolean traced;
        private long value;
        private byte[] stored = NO_BYTES;

        public Builder(String name, Position position) {
            this.name = Names.plain(name);
            this.position = position;
        }

        public Builder group(int value) {
            group = value;
            return this;
        }

        public Builder color(int argb) {
            color = argb;
            return this;
        }

        public Builder className(String value) {
            className = Names.plain(value);
            return this;
        }

        public Builder classValue(int value) {
            classValue = value;
            return this;
        }

        public Builder origin(String value) {
            origin = value;
            return this;
        }

        public Builder traced(long label) {
            traced = true;
            value = label;
            return this;
        }

        public Builder provenance(Provenance value) {
            provenance = value;
            return this;
        }

        /**
         * Takes the bytes of the .roi that it was read from, so that it can be written back
         * unchanged.
         */
        public Builder stored(byte[] bytes) {
            stored = bytes.clone();
            return this;
        }

        public Annotation area(Region valid) {
            return new Annotation(this, valid, true, false);
        }

        /** Makes one that encloses no area. */
        public Annotation line() {
            return new Annotation(this, Region.EMPTY, false, false);
        }

        /**
         * Takes rings as x0, y0, x1, y1 and so on, which are filled even-odd.
         *
         * @throws Refusal with the cause alone, if they are beyond the limits
         */
        public Annotation area(List<double[]> rings) {
            Limits.check((long) Lists.sum(rings, ring -> ring.length / 2.0), Limits.VERTICES, "vertices");
            for (double[] ring : rings) {
                for (double coordinate : ring) {
                    Limits.checkCoordinate(coordinate);
                }
            }
            Repair repair = Repair.of(rings);
            return new Annotation(this, repair.region, true, repair.mended);
        }
    }

    private Annotation(Builder known, Region region, boolean isArea, boolean mended) {
        name = known.name;
        position = known.position;
        group = known.group;
        color = known.color;
        className = known.className;
        classValue = known.classValue;
        value = known.traced ? known.value : OutlineNames.value(name);
        origin = known.origin;
        provenance = known.provenance;
        stored = known.stored;
        traced = known.traced;
        this.region = region;
        this.isArea = isArea;
        this.mended = mended;
    }

    /** The same elsewhere, without the bytes that it was read from. */
    public Annotation at(Position other) {
        Builder known = new Builder(name, other)
                .group(group)
                .color(color)
                .className(className)
                .classValue(classValue);
        return new Annotation(traced ? known.traced(value) : known, region, isArea, mended);
    }

    /** The bytes that it was read from, if those were kept; otherwise none. */
    public byte[] stored() {
        return stored.clone();
    }
}
