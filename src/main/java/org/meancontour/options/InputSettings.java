package org.meancontour.options;

/** What is read beside the outlines, and how. */
public final class InputSettings {
    /** "" if there is none. */
    public final String image;

    InputSettings(OptionReader in) {
        image =
                in.file(
                        "image",
                        "Image file, or folder of images",
                        "The image that was outlined, or a folder of them for a batch. It guides"
                                + " the filling, and gives size, calibration and a picture's"
                                + " background.");
    }
}
