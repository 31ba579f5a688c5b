package org.meancontour.scijava;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import org.meancontour.support.Shapes;
import org.scijava.convert.AbstractConverter;

/** Stands in for imglib2-roi's polygon: bare corners, with no slice, name or holes. */
public record Corners(double[] xy) {
    /** As in Fiji, it declares the subclass of ROI that it makes. */
    public static final class ToRoi extends AbstractConverter<Corners, PolygonRoi> {
        @Override
        public <T> T convert(Object source, Class<T> type) {
            return type.cast(Shapes.polygon(((Corners) source).xy));
        }

        @Override
        public Class<Corners> getInputType() {
            return Corners.class;
        }

        @Override
        public Class<PolygonRoi> getOutputType() {
            return PolygonRoi.class;
        }
    }

    /** Takes polygons only. */
    public static final class FromRoi extends AbstractConverter<PolygonRoi, Corners> {
        @Override
        public <T> T convert(Object source, Class<T> type) {
            return type.cast(new Corners(Shapes.rings((Roi) source).get(0)));
        }

        @Override
        public Class<PolygonRoi> getInputType() {
            return PolygonRoi.class;
        }

        @Override
        public Class<Corners> getOutputType() {
            return Corners.class;
        }
    }
}
