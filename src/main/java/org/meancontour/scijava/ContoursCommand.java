package org.meancontour.scijava;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meancontour.MeanContour;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;

/**
 * What the two commands share.
 *
 * <p>Inputs: {@code outlines}, a list, an overlay or a tree of ROIs, or a label image or a list of them; and optionally {@code method}
 * ("robust" or "paper"), {@code oneObject}, further {@code options} as in a macro, {@code resultType}, a class; and {@code giveLabels}, for a label image of ROIs. Outputs, of which none is displayed: {@code labels}; {@code results}, of that class or else ImageJ ROIs; their {@code
 * resultSlices} and {@code resultFrames}; the {@code table} of objects; and {@code notes}.
 */
public abstract class ContoursCommand implements Command {
    @Parameter
    MeanContourService service;

    @Parameter(persist = false)
    Object outlines;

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

    @Parameter(required = false, persist = false)
    private boolean giveLabels;

    @Parameter(type = ItemIO.OUTPUT, required = false)
    @Nullable
    ImagePlus labels;

    @Parameter(type = ItemIO.OUTPUT)
    List<?> results;

    @Parameter(type = ItemIO.OUTPUT)
    int[] resultSlices;

    @Parameter(type = ItemIO.OUTPUT)
    int[] resultFrames;

    @Parameter(type = ItemIO.OUTPUT)
    ResultsTable table;

    @Parameter(type = ItemIO.OUTPUT)
    List<String> notes;

    ContoursCommand() {}

    abstract MeanContour.Result compute(String sharedOptions);

    @Override
    public final void run() {
        MeanContour.Result result = compute("method="
                + Objects.toString(method, "robust")
                + " one_object="
                + oneObject
                + " "
                + Objects.toString(options, ""));
        List<Roi> rois = result.rois();
        results = resultType == null ? rois : service.convert(rois, resultType);
        resultFrames = rois.stream().mapToInt(Roi::getTPosition).toArray();
        resultSlices = rois.stream().mapToInt(Roi::getZPosition).toArray();
        labels = giveLabels || service.areImages(service.list(outlines)) ? result.labels() : null;
        table = result.table();
        notes = result.notes();
    }
}
