package org.meancontour.scijava;

import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.List;
import org.meancontour.MeanContour;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;

/**
 * What the two commands share.
 *
 * <p>Inputs: {@code outlines}, a list; and optionally {@code method} ("robust" or "paper"), {@code
 * oneObject}, further {@code options} as in a macro, and {@code resultType}, a class. Outputs:
 * {@code results}, of that class or else ImageJ ROIs; their {@code resultSlices}; the {@code table}
 * of objects; and {@code notes}.
 */
public abstract class ContoursCommand implements Command {
    @Parameter MeanContourService service;

    @Parameter(persist = false)
    List<?> outlines;

    @Parameter(
            required = false,
            persist = false,
            choices = {"robust", "paper"})
    private String method = "robust";

    @Parameter(required = false, persist = false)
    private boolean oneObject;

    @Parameter(required = false, persist = false)
    private String options = "";

    @Parameter(required = false, persist = false)
    private Class<?> resultType = Roi.class;

    @Parameter(type = ItemIO.OUTPUT)
    List<?> results;

    @Parameter(type = ItemIO.OUTPUT)
    int[] resultSlices;

    @Parameter(type = ItemIO.OUTPUT)
    ResultsTable table;

    @Parameter(type = ItemIO.OUTPUT)
    List<String> notes;

    ContoursCommand() {}

    abstract MeanContour.Result compute(String sharedOptions);

    @Override
    public final void run() {
        MeanContour.Result result =
                compute("method=" + method + " one_object=" + oneObject + " " + options);
        List<Roi> rois = result.rois();
        results = service.convert(rois, resultType);
        resultSlices = rois.stream().mapToInt(Roi::getZPosition).toArray();
        table = result.table();
        notes = result.notes();
    }
}
