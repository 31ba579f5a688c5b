// Fills a stack whose keys are in its overlay. It needs no display.
newImage("stack", "8-bit black", 64, 64, 5);
setVoxelSize(0.5, 0.5, 2, "um");
for (slice = 1; slice <= 5; slice += 4) {
    makeRectangle(10, 10, 40, 40);
    Overlay.addSelection;
    Overlay.setPosition(slice);
}
print("new ROIs:", call("org.meancontour.Macros.interpolate", "source=overlay"));
print("volume:", call("org.meancontour.Macros.interpolate", "source=overlay returns=volume"));
