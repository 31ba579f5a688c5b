package org.meancontour.model.note;

/** What was left out or repaired. */
public enum Skipped implements NoteKind {
    // Files.
    NOT_A_SET("not read, being no ROI set or image", ""),
    NO_FOLDER("not read, being in no expert's folder", "Move it into one to have it count."),
    NO_EXPERT(
            "not read, as the other files' names tell an expert, and this one's does not",
            "Rename it to have it count."),
    NO_SLICES("DICOM images that are no slices of the series, such as a localizer, are passed over: %s", ""),
    EARLIER_FOLDER("not counted as an expert, since an earlier run wrote it", ""),
    PICTURE_BESIDE("not read as outlines, as a ROI set has the same name", ""),
    BLANK_IMAGE("passed over, as nothing is outlined there", ""),
    NO_FILE("no file, so not counted as an expert here", "Give the files of one image the same name."),
    NO_CALIBRATION("read without the calibration of the image beside it", ""),
    THUMBNAIL("a thumbnail page is passed over", ""),
    DECORATION("the pixels are read, as the overlay holds only scale bars, text, lines or the like", ""),
    EMPTY_FILE("empty, with no segment or closed contour", ""),
    IGNORED_SHAPES("shapes labelled %s are no objects, and are left out", ""),
    CVAT_FILL("CVAT's own interpolated shapes are replaced", ""),
    OTHER_FRAME_OF_REFERENCE("left as drawn, being in another frame of reference", ""),
    NO_CONTOURS("without contours", ""),
    CROSSING_CONTOURS("contours that cross are filled even-odd", ""),
    NOT_LEVEL("points, lines and rings across the planes are neither filled nor averaged", ""),
    // Outlines.
    DISPLAY("skipped, being a preview or drawing of Mean Contour's", ""),
    NO_AREA("skipped, for having no area", ""),
    NOT_AN_AREA("skipped, as lines, points, text and scale bars are no outlines", ""),
    MENDED("crossing or doubling back, so taken as the region that ImageJ fills", ""),
    NO_POSITION("skipped, being on no particular %s", "Set a position in the ROI Manager's Properties."),
    // A consensus.
    EARLIER_CONSENSUS("not averaged, as an earlier run made them", ""),
    OUTLIER("left out as an outlier", "The option keep_outliers keeps them."),
    TOO_FEW("in no object, as fewer than %s experts drew it so", "To accept fewer, lower min_experts."),
    MERGES("in no object, for merging what most experts keep apart", ""),
    SPLITS("in no object, for splitting what the other experts draw as one", ""),
    VANISHES("in no object, as the mean is too thin to have an area", ""),
    JOINED("joined to the same expert's larger outline, as another expert drew the two in one piece", ""),
    MINOR_PARTS("parts or holes that half of the experts or fewer drew were left out", ""),
    LOOPS("loops were cut off where the result crossed itself", ""),
    NO_EXPERT_TABLES(
            "the experts are not known, so they have no tables",
            "Give a file for each, or names such as 'ann: cell 1'."),
    // A fill.
    NO_PARTNER(
            "not filled, for want of a key on another plane",
            "Draw one, give the keys of one object one name, or use one_object."),
    STRAY("a speck is kept, but not taken as a key", "Erase it if it is a slip."),
    LONG_GAP("gaps longer than max_gap were left empty", ""),
    TOO_THIN(
            "left empty, as the outline is too thin to have an area, or lies under another object's key",
            "Draw a key there."),
    LOOSE_MARK("a mark that belongs to no object here", "Delete it, or mark the object again."),
    DAMAGED_IMAGE("filled without the image, which is black, torn or unlike its neighbours there", ""),
    PARTIAL_FRAME(
            "kept, but not taken as the whole object, being much smaller than on the frames round it",
            "Finish it, or erase it."),
    ONE_FRAME("on one frame only, as no other has a partner", "Give an object one name or value on all frames."),
    // What is written.
    NOT_WRITTEN("not written, for enclosing no area", ""),
    NOT_KEPT("does not keep %s", "Choose another format if that matters."),
    NO_CONSENSUS("written without contours, for want of a consensus", ""),
    RENAMED("renamed to fit DICOM's length and the study's character set", ""),
    NEW_VALUE("written with another value", ""),
    NEW_ID("given a new COCO id, as the inputs disagree on it", ""),
    SOME_PLANES("the picture shows %s planes, evenly spaced", ""),
    NO_FONTS("the picture has no text, since this Java finds no fonts", "Install fontconfig and a font.");

    private final String statement;
    private final String remedy;

    Skipped(String statement, String remedy) {
        this.statement = statement;
        this.remedy = remedy;
    }

    @Override
    public Level level() {
        return Level.SKIPPED;
    }

    @Override
    public String statement() {
        return statement;
    }

    @Override
    public String remedy() {
        return remedy;
    }
}
