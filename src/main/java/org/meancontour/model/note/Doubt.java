package org.meancontour.model.note;

/** What may have made a result wrong, so that the user should look at it. */
public enum Doubt implements NoteKind {
    // The input.
    WRONG_IMAGE(
            "the outlines lie outside the image, or on planes that it lacks, so only its calibration is used",
            "Is it the right image?"),
    GIVEN_TWICE("an input is given twice, and counts as two experts", "Leave one out."),
    NO_SUCH_BACKGROUND("no pixel has the value that the option background gives", "Check it."),
    BORDER_NOT_BACKGROUND(
            "only 0 is taken as background, although %s is more common on the border",
            "The option background overrides that."),
    SPECKLED(
            "most values are only specks or lines, and each is taken as an object",
            "If they are soft edges, save the mask without smoothing."),
    RIM(
            "the value %s rims other objects, and is taken as an object too",
            "If it means \"not judged\", set ignore_value."),
    TWO_PLACES(
            "the qform and the sform put the voxels in different places, and the %s is taken, as in ITK",
            "Check where the result lies."),
    MIRRORED(
            "laid voxel for voxel on the others, although the header's directions are the opposite, as when an array is saved without its geometry",
            "Check which way the result lies."),
    PAIRED(
            "the files were paired by their names apart from %s, as those seem to name the experts",
            "If they show different images, give the files of one image the same name."),
    APART(
            "outlines that may be of one object were added on different channels or frames, and stay apart unless the option join is set to %s",
            "Set it if they belong together."),
    NUMBERS_AS_SLICES(
            "the file numbered %s is taken as slice 1 of the other inputs", "Check that they count their slices so."),
    TWO_VOXEL_SIZES("the header gives two sizes of voxel, %s", "The options pixel_size and z_step override that."),
    TWO_SPACINGS(
            "the spacings contradict the space directions, and the latter are taken",
            "The options pixel_size and z_step override that."),
    NO_Z_STEP("the distance between slices is not stated, so it is taken as %s", "Set the option z_step."),
    OVERLAY_TAKEN(
            "the outlines of the overlay are taken, although the pixels look like a mask or labels",
            "To take the pixels, save the image without its overlay."),
    NESTED_NAMESAKE(
            "within another ROI of the same name, and not taken as a hole in it",
            "To make one, combine the two with XOR."),
    NO_CLASSES("no outline has a class by %s, so there are none", "Check the option classes."),
    // A consensus.
    EMPTY_CONSENSUS(
            "THE CONSENSUS IS EMPTY, as no object has %s matching outlines",
            "If all are of one object, use the option one_object; to accept fewer, lower min_experts."),
    KEYS_AVERAGED(
            "THE CONSENSUS IS EMPTY, as the outlines lie on different slices, and no two on one slice match",
            "To fill the slices between them, use Interpolate Contours..., or on the command line interpolate."),
    DIFFERENT_SLICES(
            "the experts drew different slices",
            "To fill each one's stack and find the consensus of whole objects, use the option fill."),
    DISPUTED_CLASS("the experts differ on the class, so the majority's was taken, or in a tie the first", "Check it."),
    TIED_CLASS("the experts tie on the class, so the lowest value was taken", "Check it."),
    REOPENED(
            "the experts' outlines have changed since this was decided, so it is open again; what was drawn by hand stays",
            "Review it."),
    LOCAL_MEAN(
            "no match round the whole outline is credible, so the experts were compared place by place, and branches that half of them or fewer drew were cut back",
            "Check the branches."),
    PAPER_LOSES_AREA(
            "the method paper loses what all outlines share, or adds what none has", "The method robust does not."),
    // A fill.
    NOTHING_FILLED("nothing was filled, as %s", ""),
    EMPTY_FRAMES("frames between those with keys are left empty", "To fill them too, set the option axis to both."),
    EMPTY_SLICES("slices between those with keys are left empty", "To fill them too, set the option axis to both."),
    WEAK_LINK("linked on weak evidence", "To decide it, give the keys of each object one name."),
    ODD_KEY("a key contradicts those round it", "Check that key."),
    SWAPPED(
            "in the place that another object had, which has taken this one's, so the two fly across",
            "If their values or names are swapped on that key, correct it."),
    UNMATCHED_STRETCH(
            "some stretch of the keys has no credible match, so it grows or shrinks in place",
            "Check it, or draw a key between."),
    UNLIKE_KEYS(
            "the keys are too unlike to follow each thin stretch, so only the likely ones were filled in",
            "Draw keys between, or follow the image."),
    COARSE_GRID("so large for the width that thin stretches may be lost", "Work on tiles."),
    FORGOTTEN(
            "filled in from other frames, although only other objects are drawn there",
            "If it is gone by then, delete its later keys or rename them."),
    // What is written.
    OVERLAP_LOST(
            "smaller in the label image, where other objects overlap",
            "A .seg.nrrd file has layers, and keeps all voxels."),
    NO_LABEL_SIZE(
            "the image's size is unknown, so the %s ends with the outlines",
            "Give the option image, or for labels the options width and height."),
    UNIT_IGNORED(
            "the NRRD label volume is in %s, as its input is, but ITK and Slicer take any NRRD to be in mm",
            "A NIfTI file keeps the unit there too."),
    UNIT_DIFFERS(
            "the input NRRD is in %s, which ITK and Slicer take for mm, so there the NIfTI label volume has another size",
            "To lay the labels on the input there, name them .nrrd."),
    SHEAR_IGNORED(
            "the slices are sheared, which ITK and Slicer ignore in a NIfTI file, so there all but the first lie aside",
            "Name the label image .nrrd, which keeps the shear."),
    PATIENT_NAMED(
            "the structure set identifies the patient, as its input does", "It is unapproved, and for research only.");

    private final String statement;
    private final String remedy;

    Doubt(String statement, String remedy) {
        this.statement = statement;
        this.remedy = remedy;
    }

    @Override
    public Level level() {
        return Level.DOUBT;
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
