#@ CommandService commands

// Averages two squares through the SciJava command, and returns the area of the consensus.
import ij.gui.Roi
import org.meancontour.scijava.AverageContours

def outlines = [new Roi(10, 10, 50, 50), new Roi(7, 7, 56, 56)]
def module = commands.run(AverageContours, true, "outlines", outlines, "oneObject", true).get()
module.getOutput("table").getValue("area", 0)
