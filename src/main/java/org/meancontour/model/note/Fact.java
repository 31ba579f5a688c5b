package org.meancontour.model.note;

/** What was done, and calls for no action. */
public enum Fact implements NoteKind {
    // Files.
    COLOUR_LABELS("the labels are colours, and each has the value 65,536 red + 256 green + blue"),
    ROI_FOLDER("read as the ROI set of one image"),
    NUMBERED_SLICES("read as one stack, whose slice 1 is the file numbered %s"),
    MISSING_SLICES("the missing numbers are empty slices"),
    PLANAR_SAMPLES("the %s planar samples are read as planes, and not as colours"),

    NO_UNIT("no unit is stated, so it is taken as mm"),
    SHEARED("the axes are sheared, as by a tilted gantry; volumes allow for that, but surfaces and meshes do not"),
    ALIGNED("aligned with the other files by orientation and origin"),
    CALIBRATED_BY("read with the size and calibration of %s"),
    NO_SERIES("without the series (the option image), %s"),
    UNEVEN_PLANES("some planes are no multiple of the usual distance apart, and are taken as unevenly spaced"),
    REVERSED_SERIES(
            "slices are counted by their position, and ImageJ opens this series the other way round (Load Outlines allows for that in a structure set)"),
    NUCLEI("each cell's nucleus is an object too, of the cell's class with \"nucleus\" appended"),
    CUT_OUT("shapes labelled %s are cut out of those before them"),
    VIDEO("frame 0 of the video is slice 1"),
    TRACK_ENDS("a track ends at its last key, although CVAT shows it further"),
    STACK_INDICES("plain positions are taken as indices into the stack, as some lie beyond its slices"),
    EXPERTS("the experts of this run"),
    ONE_READING(
            "set for the whole batch, as most of its images suggest that and some do not; give the option to override it"),
    TANGLE("decided place by place, as the experts cut it into different objects"),
    PAIRED("the files were paired by their names apart from %s"),
    PAIRED_IMAGE("taken as the images of the sets whose names have the same numbers"),
    PLAIN_SHAPES("tracks of a single key are CVAT's plain shapes, and are linked by their labels and places"),
    // Results.
    DECISIONS_KEPT("decided on the earlier consensus, and kept"),
    FITTED("fitted to the neighbouring objects, as they lie in the drawn outlines"),
    NEWTON("reconstructed by Newton's method"),
    CLOSED_FORM("reconstructed by the closed form, as Newton's method found no simple outline near it"),
    MARKED("not filled in there, as this mark says"),
    IMAGE_UNUSED("filled without the image, which shows nothing where the keys are"),
    DIVIDES("taken to divide half-way to the next frame with keys"),
    // What is written.
    CONSENSUS_ONLY("only the consensus is written, and not the other %s"),
    UNCALIBRATED(
            "the image is uncalibrated, so sizes are in pixels and slices; its properties, or the options pixel_size, z_step and unit, give a scale"),
    AREA_TIMES_DURATION("the column volume is an area times a duration, in %s"),
    LABEL_VALUES("the label image's values"),
    LABEL_NAMES("the values in the label image, which keeps no names"),
    BIG_TIFF("the label image exceeds 4 GB, so it is a BigTIFF, which ImageJ opens only through Bio-Formats"),
    ONE_MESH("the mesh holds the objects of all channels and frames together; a run on each one's keys parts them"),
    UNEVEN_LABELS(
            "the slices are unevenly spaced; the label image has one plane for each, but its header can state only one distance"),
    AS_POLYGONS(
            "your own outlines are written as polygons, with name, class and plane, and without other properties or measurements"),
    COCO_PLANES("COCO knows no stacks, so each plane is written as an image of its own"),
    COCO_HOLES("COCO's polygons have no holes, so each hole is joined to its outline by a cut of no width"),
    ONE_SEGMENT("several objects of one name or class are one segment"),
    FIRST_EXPERT_POINTS("points and lines are those of the first expert, by name, who drew any");

    private final String statement;

    Fact(String statement) {
        this.statement = statement;
    }

    @Override
    public Level level() {
        return Level.FACT;
    }

    @Override
    public String statement() {
        return statement;
    }

    @Override
    public String remedy() {
        return "";
    }
}
