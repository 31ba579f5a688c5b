package org.meancontour.jobs.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.meancontour.engine.consensus.IntraclassCorrelation;
import org.meancontour.model.work.Lists;

/** Each expert's bias in volume over all images of a project, and how well all agree on volumes. */
final class BiasTable {
    static final Columns<Row> COLUMNS = new Columns<Row>()
            .text("expert", row -> row.expert)
            .number("objects", row -> row.own.size())
            .number("volume_bias", row -> Lists.mean(row.own, i -> row.volume(i) - row.consensus(i)))
            .number(
                    "volume_bias_percent",
                    row -> 100 * (Lists.sum(row.own, row::volume) / Lists.sum(row.own, row::consensus) - 1))
            .number("icc", Row::icc)
            .number("icc_objects", Row::complete)
            .text("unit", Row::unit);

    private final List<String> experts;
    private final double[] volumes;
    private final double[] consensus;
    private final List<String> units;

    /** The volumes of each object that all experts drew, in one order of the experts. */
    private final List<double[]> ratings = new ArrayList<>();

    final class Row {
        final String expert;
        final List<Integer> own;

        Row(Map.Entry<String, List<Integer>> rows) {
            expert = rows.getKey();
            own = rows.getValue();
        }

        double volume(int row) {
            return volumes[row];
        }

        double consensus(int row) {
            return consensus[row];
        }

        double icc() {
            return IntraclassCorrelation.of(ratings);
        }

        int complete() {
            return ratings.size();
        }

        String unit() {
            return String.join(" and ", new TreeSet<>(units));
        }
    }

    private BiasTable(Table members) {
        experts = members.column("expert");
        volumes = Lists.numbers(members.column("volume"), Table::number);
        consensus = Lists.numbers(members.column("consensus_volume"), Table::number);
        units = members.column("unit");
        List<String> images = members.column("image");
        List<String> objects = members.column("object");
        int all = new HashSet<>(experts).size();
        for (List<Integer> rows : Lists.group(
                        Lists.indices(experts.size()), i -> Arrays.asList(images.get(i), objects.get(i)))
                .values()) {
            if (rows.size() == all) {
                rows.sort(Comparator.comparing(experts::get));
                ratings.add(Lists.numbers(rows, i -> volumes[i]));
            }
        }
    }

    /** Takes the table with a row per expert and object. */
    static Table of(Table members) {
        BiasTable table = new BiasTable(members);
        return COLUMNS.table(
                "",
                Lists.map(
                        Lists.group(Lists.indices(table.experts.size()), table.experts::get)
                                .entrySet(),
                        rows -> table.new Row(rows)));
    }
}
