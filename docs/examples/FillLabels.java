import ij.IJ;
import org.meancontour.*;

class FillLabels {
    public static void main(String[] files) {
        MeanContour.Result result = MeanContour.interpolate(Input.ofLabels(IJ.openImage(files[0])), Options.defaults().maxGap(10));
        result.notes().forEach(System.out::println);
        IJ.saveAsTiff(result.labels(), files[1]);
    }
}
