package org.meancontour.jobs.report;

import java.util.List;
import java.util.stream.Stream;
import org.meancontour.engine.measure.CrossValidation;
import org.meancontour.engine.measure.SolidMeasures;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Memo;

/**
 * The measurements that one report can take over from the one before, if the settings are the same.
 */
public final class ReportCache {
    /** For a single report. */
    public static final ReportCache NONE = new ReportCache(false);

    final Memo<Solid, SolidMeasures> measures;
    final Memo<Solid, CrossValidation> validations;
    final Memo<List<Region>, Double> dice;

    public ReportCache(boolean remembers) {
        measures = new Memo<>(remembers);
        validations = new Memo<>(remembers);
        dice = new Memo<>(remembers);
    }

    public void sweep() {
        Stream.of(measures, validations, dice).forEach(Memo::sweep);
    }
}
