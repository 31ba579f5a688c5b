// Averages the sample's four simulated experts, and colours where they disagree.
run("Open Experts Sample");
before = roiManager("count");
run("Average Contours...", "disagreement weights=[simulated-a=2]");
print("consensus outlines:", roiManager("count") - before);
