package org.meancontour.files.format.dicom;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Puts structure sets on a series that ImageJ has opened, in whatever order of slices. */
public final class OpenSeries {
    /** A line of the header that ImageJ keeps with each slice, such as "0020,0032  Image Position (Patient): 1\\2\\3". */
    private static final Pattern ATTRIBUTE =
            Pattern.compile("^(\\p{XDigit}{4}),(\\p{XDigit}{4})  [^>:\\n][^:\\n]*: ?(.*)$", Pattern.MULTILINE);

    private OpenSeries() {}

    /** Takes the header of each slice as ImageJ shows it, and the image's size and title. */
    public static List<AnnotationSet> place(
            List<AnnotationSet> sets, List<String> texts, ImageGrid image, String title) {
        List<DataSet> headers;
        SliceStack stack;
        try {
            headers = Lists.map(texts, text -> header(text, image));
            if (!SliceStack.isSlice(headers.get(0))) {
                throw new Refusal("its slices have no DICOM headers");
            }
            stack = new SliceStack(headers);
        } catch (Refusal e) {
            throw new Refusal(
                    "Cannot put a structure set on " + title + ": " + e.getMessage()
                            + ". Open its series with File > Import > Image Sequence.",
                    e);
        }
        List<AnnotationSet> placed = new ArrayList<>();
        for (AnnotationSet set :
                StructurePlacing.placed(sets, stack.grid, headers.get(0).text(Tags.FRAME))) {
            boolean isStructures =
                    set.original.filter(StructureSet.class::isInstance).isPresent();
            placed.add(!isStructures ? set : set.on(image, Lists.map(set.annotations, each -> reordered(each, stack))));
        }
        return placed;
    }

    private static Annotation reordered(Annotation annotation, SliceStack stack) {
        return annotation.at(
                Position.of(new Plane(0, stack.order.get(annotation.position.on(stack.grid).z - 1) + 1, 0)));
    }

    private static DataSet header(String text, ImageGrid image) {
        DataSet header = new DataSet();
        for (Matcher line = ATTRIBUTE.matcher(text); line.find(); ) {
            header.putText(Integer.parseUnsignedInt(line.group(1) + line.group(2), 16), line.group(3));
        }
        if (header.has(Tags.ROWS)
                && (header.number(Tags.ROWS, 0) != image.height || header.number(Tags.COLUMNS, 0) != image.width)) {
            throw new Refusal("it was cropped or scaled after it was opened");
        }
        return header.putBytes(Tags.ROWS, new byte[] {(byte) image.height, (byte) (image.height >> 8)})
                .putBytes(Tags.COLUMNS, new byte[] {(byte) image.width, (byte) (image.width >> 8)});
    }
}
