package org.meancontour.model.note;

/** How the input was read where neither the user nor a file said so. Each has its reason, and an option that states it. */
public enum Guess implements NoteKind {
    MASK("read as a mask, with an object for each blob, as it has one value", "pixels"),
    LABELS("read as a label image, with an object for each value", "pixels"),
    SOFT_MASK("cut at half its range, being a mask with soft edges", "pixels"),
    BACKGROUND("the background is taken to be %s, which lies along the border", "background"),
    SLICE_AXIS("slices are taken along the %s axis, by the voxels' sizes and the paint", "slice_axis"),
    CHANNELS("read as %s channels, and not as slices or frames", "axes"),
    EXPERTS("taken as the experts, told apart by %s, as their outlines coincide", "experts"),
    CLASSES("taken as the classes, told apart by %s", "classes"),
    OWN_NUMBERS("the objects are numbered afresh, as the experts each numbered them in their own way", "classes"),
    WHITE("the objects of the mask are numbered, as white is no label", "label_values"),
    NO_CLASSES("no classes are told apart, as no names, groups or values recur as such", "classes"),
    NO_EXPERTS("it is not known who drew what, as no name prefix, group or colour fits", "experts"),
    LINKS("keys are linked into objects by %s", "link_by"),
    NO_SIDE_VIEWS("all paint is taken as keys on slices, as none lies in sheets across them", "views"),
    BY_OBJECT("taken as drawn object by object, so each object ends at its last key", "drawn"),
    WHOLE_SLICES("taken as drawn whole, so objects end before the next painted slice that lacks them", "drawn"),
    PARTIAL_SLICE("not taken as drawn whole, for lack of objects that the slices round it have", "drawn"),
    FINISHED("taken as finished and left as it is, being painted on runs of adjacent slices", "drawn"),
    BLANK_SLICE("taken as drawn and empty, as nothing seems to cross it", "drawn"),
    SIDE_VIEWS("keys were found in side views, and all are used", "views"),
    CLASS_VOTE(
            "the label images are maps of classes, so each place has the class that most experts gave it", "combine"),
    REGION_VOTE(
            "the regions are compared place by place, and get the borders that most experts drew, as they tile the image or were not judged everywhere",
            "combine"),
    MATCH("the experts' objects are paired by their overlap, and each is averaged", "combine");

    private final String statement;
    /** As in a macro. */
    public final String option;

    Guess(String statement, String option) {
        this.statement = statement;
        this.option = option;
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
        return "The option " + option + " overrides that.";
    }
}
