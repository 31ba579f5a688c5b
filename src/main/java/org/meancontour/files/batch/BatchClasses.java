package org.meancontour.files.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.catalog.Alignment;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.jobs.interpret.Classes;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.options.OutputSettings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.work.Guard;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Workers;

/** Gives each class one value in all images of a batch, although an image may lack some classes. */
final class BatchClasses {
    /** One image's classes with the values that its files state, and with those that they would get in that image alone. */
    private final List<ObjectClass> stated = new ArrayList<>();

    private final List<ObjectClass> alone = new ArrayList<>();

    private BatchClasses(ProjectImage image, Settings settings, Workers workers) {
        try {
            Classes classes = Guard.run(image.toString(), () -> new Interpretation(
                            Alignment.of(image.read(FileOptions.reading(settings, false), workers)),
                            settings,
                            workers,
                            new Memo<>(false))
                    .classes);
            stated.addAll(classes.stated);
            alone.addAll(classes.all);
        } catch (Refusal reportedWhenRun) {
            // The image fails later with this same message, and needs no values.
        }
    }

    /** The values by the classes' folded names. There are none if nothing that is written shows them, or if the images agree anyway. */
    static Map<String, Long> values(ProjectFiles project, Settings settings, Workers workers) {
        if (!project.batch || !showsValues(project, settings.output)) {
            return Collections.emptyMap();
        }
        Workers inner = workers.within(project.images.size());
        List<BatchClasses> images =
                workers.within(1).map(project.images, each -> new BatchClasses(each, settings, inner));
        Map<String, Long> common = ObjectClass.distinctValues(Lists.flatMap(images, image -> image.stated));
        List<ObjectClass> all = Lists.flatMap(images, image -> image.alone);
        boolean agree = Lists.distinct(all, kind -> kind.value + " " + Names.folded(kind.name))
                                .size()
                        == common.size()
                && Lists.distinct(all, kind -> kind.value).size() == common.size();
        return agree ? Collections.emptyMap() : common;
    }

    private static boolean showsValues(ProjectFiles project, OutputSettings output) {
        if (!output.out.isEmpty()
                && Formats.find(Format.Archive.class, "." + output.outFormat).isPresent()) {
            return true;
        }
        if (output.labels.isEmpty() || output.labelValues == OutputSettings.LabelValues.OBJECT) {
            return false;
        }
        // Unless asked, only files that name their labels give classes their values.
        return output.labelValues == OutputSettings.LabelValues.CLASS
                || project.files.stream().anyMatch(Formats::mayNameLabels);
    }
}
