#@ ImagePlus painted
#@output ImagePlus filled

// Fills the slices between those that are painted in a label image, and prints what should be checked.
import org.meancontour.*

def result = MeanContour.interpolate(Input.ofLabels(painted), Options.defaults())
result.typedNotes().findAll { it.level() == Note.Level.DOUBT }.each { println it }
filled = result.labels()
