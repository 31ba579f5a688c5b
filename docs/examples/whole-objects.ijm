// Three simulated experts drew different slices. Finds each object's consensus, and prints its volume.
run("Open Experts Stack Sample");
run("Average Contours...", "fill use_image");
volumes = split(call("org.meancontour.Macros.average", "fill use_image output=none returns=volume"), ",");
print("objects:", volumes.length);
Array.print(volumes);
