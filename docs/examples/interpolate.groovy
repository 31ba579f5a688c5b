// Fills the slices between two keys through the Java API, and returns the volume.
import ij.gui.Roi
import org.meancontour.MeanContour

def keys = [1, 5].collect { slice ->
    def key = new Roi(10 + slice, 10, 40, 40)
    key.setPosition(slice)
    key
}
def result = MeanContour.interpolate(keys, "z_step=1")
result.rois().each { println it.name }
result.table().getValue("volume", 0)
