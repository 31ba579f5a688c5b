package org.meancontour.model.note;

/** How the input was read where neither the user nor a file said so. Each has its reason, and an option that states it. */
public enum Guess implements NoteKind {
    BACKGROUND("the background is taken to be %s, which lies along the border", "background"),
    SLICE_AXIS("slices are taken along the %s axis, by the voxels' sizes and the paint", "slice_axis"),
    CHANNELS("read as %s channels, and not as slices or frames", "axes"),
    EXPERTS("taken as the experts, told apart by %s, as their outlines coincide", "experts"),
    CLASSES("taken as the classes, told apart by %s", "classes"),
    BY_OBJECT("taken as drawn object by object, so each object ends at its last key", "drawn"),
    WHOLE_SLICES("taken as drawn whole, so objects end before the next painted slice that lacks them", "drawn"),
    PARTIAL_SLICE("not taken as drawn whole, for lack of objects that the slices round it have", "drawn"),
    BLANK_SLICE("taken as drawn and empty, as nothing seems to cross it", "drawn"),
    SIDE_VIEWS("keys were found in side views, and all are used", "views"),
    CLASS_VOTE(
            "the label images are maps of classes, so each place has the class that most experts gave it", "classes");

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
