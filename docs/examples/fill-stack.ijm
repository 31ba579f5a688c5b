// Fills the sample stack, and prints each object's volume.
run("Open Stack Sample");
run("Interpolate Contours...", "max_gap=10");
print("ROIs:", roiManager("count"));
volumes = split(call("org.meancontour.Macros.interpolate", "output=none returns=volume"), ",");
Array.print(volumes);
