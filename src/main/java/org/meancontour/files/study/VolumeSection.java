package org.meancontour.files.study;

import java.util.List;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.Row;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.jobs.run.InterpolationResult;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** What was filled: the volumes, how far they can be trusted, and where to draw next. */
final class VolumeSection {
    private static final int MOST_PROFILES = 60;
    private static final int MOST_SUGGESTIONS = 10;

    private final Worst<Profile> profiles = new Worst<>(MOST_PROFILES);
    private final String step;

    VolumeSection(Settings settings) {
        step = settings.filling.axis == FillingSettings.Axis.TIME ? "frame" : "slice";
    }

    /** Takes the rows of an image's tables of volumes and of slices, which are in the order of its objects. */
    void add(InterpolationResult result, List<Row> volumes, List<Row> slices) {
        int first = 0;
        for (int i = 0; i < volumes.size(); i++) {
            Row row = volumes.get(i);
            StackObject object = result.objects.get(i);
            List<Row> own = slices.subList(first, first + object.sections().size());
            profiles.offer(-doubt(row), row.place().toString(), () -> new Profile(row, own, object, step));
            first += own.size();
        }
    }

    private static double doubt(Row row) {
        return row.text("doubtful_volume").isEmpty() ? 0 : row.number("doubtful_volume");
    }

    void write(Study study, Html page) {
        List<Row> objects = Lists.sorted(study.rows(TableKind.VOLUMES), row -> -doubt(row));
        headline(study, objects, page);
        List<Row> next = Lists.filter(objects, row -> !row.text("next_slice").isEmpty());
        if (!next.isEmpty()) {
            List<Row> first = next.subList(0, Math.min(MOST_SUGGESTIONS, next.size()));
            page.element("h2", "The " + step + "s most worth drawing next");
            page.table(
                    "Image|Object|Draw " + step + "|Volume in doubt",
                    2,
                    Html.cells(first, "image name next_slice doubtful_volume"));
        }
        page.element("h2", "Volumes")
                .aside(
                        "The volume in doubt estimates how much may be wrongly in or out, from how well the keys predict each other. It is no confidence interval: errors on both sides partly cancel, and what no key shows is not in it.");
        String columns = "image name volume doubtful_volume share_in_doubt keys first last key_dice";
        List<List<String>> cells = Html.cells(study.rows(TableKind.VOLUMES), columns);
        page.table("Image|Object|Volume|In doubt|Share|Keys|From|To|Dice of keys left out", 2, cells);
        String some = "The " + MOST_PROFILES + " objects with most volume in doubt";
        page.element("h2", objects.size() > MOST_PROFILES ? some : "The objects along the stack");
        page.raw(
                "<p class=legend><span><i class=drawn></i>drawn</span> <span><i class=filled></i>filled in</span></p><div class=profiles>");
        profiles.items().forEach(profile -> profile.write(page));
        page.raw("</div>\n");
    }

    private void headline(Study study, List<Row> objects, Html page) {
        List<Row> slices = study.rows(TableKind.SLICES);
        List<Row> checked = Lists.filter(objects, row -> !row.text("key_dice").isEmpty());
        long drawn = Row.sum(slices, "key");
        String measured = objects.size() == 1
                ? "The object has a volume of " + objects.get(0).size("volume") + ". "
                : Words.count(Row.byObject(objects).size(), "object") + " were measured. ";
        String keys =
                drawn == 0 ? "The keys lie in side views; outlines: " : Words.count(drawn, "outline") + " drawn, and ";
        page.raw("<section class=headline>")
                .element("p class=lead", measured + keys + (slices.size() - drawn) + " filled in.");
        String check = "A key that is left out is predicted from the others with a mean Dice of "
                + Html.score(Lists.mean(checked, row -> row.number("key_dice"))) + ", in "
                + Words.count(Row.byObject(checked).size(), "object")
                + ". Dice is 1 for a perfect match. That check spans two gaps and uses no image, so the filled " + step
                + "s are usually better.";
        String none = "No object has keys on three slices, so the fill could not be checked against them.";
        page.paragraph(checked.isEmpty() ? none : check).raw("</section>\n");
    }
}
