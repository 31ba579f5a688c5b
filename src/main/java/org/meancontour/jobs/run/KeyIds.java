package org.meancontour.jobs.run;

import java.util.Arrays;
import java.util.List;
import org.meancontour.engine.link.Track;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;

/** The ids that tell a key from any other, and from itself once edited. They are stored: see docs/formats.md. */
final class KeyIds {
    /** The multiplier and the shift of a step of the hash. The multiplier is 2^64 over the golden ratio. */
    private static final long ODD = 0x9E3779B97F4A7C15L;

    private static final int SHIFT = 32;

    private static final int STEPS_PER_PIXEL = 16;

    private KeyIds() {}

    /** A hash of 64 bits, as 16 digits. */
    static String of(Region key, Plane plane) {
        long hash = mixed(mixed(mixed(1, plane.c), plane.z), plane.t);
        for (Outline ring : key.rings()) {
            hash = mixed(hash, ring.size());
            for (int i = 0; i < ring.size(); i++) {
                hash = mixed(mixed(hash, Double.doubleToLongBits(ring.x(i))), Double.doubleToLongBits(ring.y(i)));
            }
        }
        String digits = Long.toHexString(hash);
        return "0000000000000000".substring(digits.length()) + digits;
    }

    /** A hash of some outlines and their classes. It does not depend on their order, their first vertices or the format that they were read from. */
    static String basis(List<Drawing> outlines) {
        long sum = 0;
        for (Drawing outline : outlines) {
            long place = mixed(outline.plane.orFirst().hashCode(), outline.annotation.className.hashCode());
            for (Outline ring : outline.annotation.region.rings()) {
                for (int i = 0; i < ring.size(); i++) {
                    sum += mixed(mixed(place, step(ring.x(i))), step(ring.y(i)));
                }
            }
        }
        return Long.toHexString(sum);
    }

    /** The steps begin where no usual coordinate lies, so that the rounding of a format moves none across. */
    private static long step(double coordinate) {
        return (long) Math.floor(STEPS_PER_PIXEL * coordinate + 1 / Math.E);
    }

    /** A hash of the outlines that a run has made, by what each was made of. */
    static String run(List<Dispute> disputes) {
        long sum = 0;
        for (Dispute dispute : disputes) {
            sum += dispute.objects.size() * mixed(1, Long.parseUnsignedLong(dispute.basis, 16));
        }
        return Long.toHexString(sum);
    }

    private static long mixed(long hash, long value) {
        long product = (hash ^ value ^ (value >>> SHIFT)) * ODD;
        return product ^ (product >>> SHIFT);
    }

    /** The ids of all of an object's keys. */
    static List<String> of(Track object) {
        return Lists.map(object.keys, key -> of(key.region, object.series.at(key.slice)));
    }

    /** The ids by which a stored ROI may name a key: its own, and the 32-bit one of format 1. */
    static List<String> known(Region key, Plane plane) {
        return Arrays.asList(of(key, plane), Integer.toHexString(key.hashCode() * 31 + plane.hashCode()));
    }

    static List<String> known(Track object) {
        return Lists.flatMap(object.keys, key -> known(key.region, object.series.at(key.slice)));
    }
}
