package org.meancontour.files.format.dicom;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Vec3;
import org.meancontour.model.work.Lists;

/** Makes the contours of new outlines. */
final class ContourItems {
    private static final int DECIMALS = 4;

    private final PatientGrid grid;

    /** By slice, the images that its contours name. */
    private final Map<Integer, List<DataSet>> images = new HashMap<>();

    /** By slice, a point of a drawn contour. New ones go on its very plane, which may lie a hair off the slice. */
    private final Map<Integer, Vec3> drawn = new HashMap<>();

    ContourItems(PatientGrid grid, List<Contour> rings, Optional<DicomSeries> series) {
        this.grid = grid;
        for (Contour ring : Lists.filter(rings, grid::isLevel)) {
            drawn.putIfAbsent(grid.slice(ring), ring.points.get(0));
            if (!ring.item.items(Tags.IMAGES).isEmpty()) {
                images.putIfAbsent(grid.slice(ring), ring.item.items(Tags.IMAGES));
            }
        }
        for (int k = 0; series.isPresent() && k < series.get().headers.size(); k++) {
            images.putIfAbsent(
                    k + 1,
                    Collections.singletonList(
                            SetHeader.reference(series.get().headers.get(k))));
        }
    }

    /** A contour for each part, with its holes as keyholes, which read alike whether a program unites contours or not. */
    List<DataSet> of(Region region, int slice, String type) {
        Vec3 corner = grid.place(Vec.ZERO, slice);
        Vec3 normal = grid.normal.unit();
        Vec3 lift = normal.times(drawn.getOrDefault(slice, corner).minus(corner).dot(normal));
        List<DataSet> items = new ArrayList<>();
        for (Part part : region.parts()) {
            List<Vec> ring = part.keyhole();
            StringJoiner points = new StringJoiner("\\");
            for (Vec pixel : ring) {
                Vec3 point = grid.place(pixel, slice).plus(lift);
                points.add(decimal(point.x)).add(decimal(point.y)).add(decimal(point.z));
            }
            DataSet item = new DataSet()
                    .putText(Tags.CONTOUR_TYPE, type)
                    .putText(Tags.POINT_COUNT, String.valueOf(ring.size()))
                    .putText(Tags.POINTS, points.toString());
            items.add(images.containsKey(slice) ? item.putItems(Tags.IMAGES, images.get(slice)) : item);
        }
        return items;
    }

    private static String decimal(double value) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, DECIMALS)), DECIMALS)
                .stripTrailingZeros()
                .toPlainString();
    }
}
