package org.meancontour.files.format.dicom;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.StringTokenizer;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** DICOM attributes by their tags. A value is kept as its bytes in little-endian order, so that what is not understood is written back as it was. */
final class DataSet {
    private final Map<Integer, byte[]> values = new HashMap<>();
    private final Map<Integer, List<DataSet>> sequences = new HashMap<>();

    /** A copy whose attributes and lists can be changed. It shares the items of its sequences. */
    DataSet copy() {
        DataSet copy = new DataSet();
        copy.values.putAll(values);
        sequences.forEach(copy::putItems);
        return copy;
    }

    /** A copy in which each value, in all sequences too, is changed. */
    DataSet map(UnaryOperator<byte[]> change) {
        DataSet copy = new DataSet();
        values.forEach((tag, bytes) -> copy.putBytes(tag, change.apply(bytes)));
        sequences.forEach((tag, items) -> copy.putItems(tag, Lists.map(items, item -> item.map(change))));
        return copy;
    }

    /** In the order in which they are written. */
    SortedSet<Integer> tags() {
        SortedSet<Integer> tags = new TreeSet<>(Integer::compareUnsigned);
        tags.addAll(values.keySet());
        tags.addAll(sequences.keySet());
        return tags;
    }

    boolean has(int tag) {
        return values.containsKey(tag) || sequences.containsKey(tag);
    }

    boolean isSequence(int tag) {
        return sequences.containsKey(tag);
    }

    /** Empty if it is missing. */
    byte[] bytes(int tag) {
        return values.getOrDefault(tag, new byte[0]);
    }

    /** Empty if it is missing. */
    List<DataSet> items(int tag) {
        return sequences.getOrDefault(tag, Collections.emptyList());
    }

    /** A code, a UID or numbers, without padding; "" if it is missing. */
    String text(int tag) {
        return new String(bytes(tag), StandardCharsets.ISO_8859_1).trim();
    }

    /** Numbers that are stored as text. Refuses any that is none. */
    double[] numbers(int tag) {
        StringTokenizer parts = new StringTokenizer(text(tag), "\\");
        double[] numbers = new double[parts.countTokens()];
        for (int i = 0; i < numbers.length; i++) {
            try {
                numbers[i] = Double.parseDouble(parts.nextToken());
            } catch (NumberFormatException e) {
                numbers[i] = Double.NaN;
            }
            if (!Double.isFinite(numbers[i])) {
                throw new Refusal("its attribute " + Tags.describe(tag) + " holds something that is no number");
            }
        }
        return numbers;
    }

    double number(int tag, double standard) {
        double[] numbers = numbers(tag);
        return numbers.length == 0 ? standard : numbers[0];
    }

    /** A binary number of 16 bits; 0 if it is missing. */
    int unsigned(int tag) {
        byte[] bytes = bytes(tag);
        return bytes.length < 2 ? 0 : (bytes[0] & 255) | ((bytes[1] & 255) << 8);
    }

    DataSet putBytes(int tag, byte[] bytes) {
        sequences.remove(tag);
        values.put(tag, bytes);
        return this;
    }

    DataSet putItems(int tag, List<DataSet> items) {
        values.remove(tag);
        sequences.put(tag, new ArrayList<>(items));
        return this;
    }

    DataSet putText(int tag, String text) {
        return putBytes(tag, text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** A UID is padded with a zero, where other text has a space. */
    DataSet putUid(int tag, String uid) {
        return putText(tag, uid.length() % 2 == 0 ? uid : uid + '\0');
    }

    /** Takes an attribute over from another data set, if that has it. */
    void take(DataSet other, int tag) {
        if (other.isSequence(tag)) {
            putItems(tag, other.items(tag));
        } else if (other.has(tag)) {
            putBytes(tag, other.bytes(tag));
        }
    }

    void remove(int tag) {
        values.remove(tag);
        sequences.remove(tag);
    }
}
