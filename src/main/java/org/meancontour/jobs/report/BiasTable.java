package org.meancontour.jobs.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.meancontour.engine.consensus.IntraclassCorrelation;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.work.Lists;

/** One expert's bias in volume over all images of a project, and how well all agree on volumes. */
final class BiasTable {
    static final Columns<BiasTable> COLUMNS = new Columns<BiasTable>()
            .text("expert", of -> of.own.get(0).text("expert"))
            .number("objects", of -> of.own.size())
            .number("volume_bias", of -> (of.total("volume") - of.total("consensus_volume")) / of.own.size())
            .number("volume_bias_percent", of -> 100 * (of.total("volume") / of.total("consensus_volume") - 1))
            .number("icc", of -> IntraclassCorrelation.of(of.ratings))
            .number("icc_objects", of -> of.ratings.size())
            .text("unit", of -> of.unit);

    private final List<Row> own;

    /** The volumes of each object that all experts drew, in one order of the experts. */
    private final List<double[]> ratings;

    private final String unit;

    private BiasTable(List<Row> own, List<double[]> ratings, String unit) {
        this.own = own;
        this.ratings = ratings;
        this.unit = unit;
    }

    private double total(String column) {
        return Lists.sum(own, row -> row.number(column));
    }

    /** Takes the table with a row per expert and object. */
    static Table of(Table members) {
        List<Row> rows = Row.of(members, new Sizes(Spacing.PIXELS, 1, ""));
        Collection<List<Row>> experts = Row.by("expert", rows).values();
        List<double[]> ratings = new ArrayList<>();
        for (List<Row> object : Lists.filter(Row.byObject(rows), each -> each.size() == experts.size())) {
            object.sort(Comparator.comparing(row -> row.text("expert")));
            ratings.add(Lists.numbers(object, row -> row.number("volume")));
        }
        String unit = String.join(" and ", new TreeSet<>(members.column("unit")));
        return COLUMNS.table("", Lists.map(experts, own -> new BiasTable(own, ratings, unit)));
    }
}
