package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import ij.gui.Roi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.fronts.sample.Samples;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** The manual and the sample files keep up with the code. */
class DocumentationTest {
    @ParameterizedTest
    @EnumSource(Job.class)
    void everyOptionAndColumnIsInTheReference(Job job) throws IOException {
        String options = Files.readString(Path.of("docs/options.md"));
        String formats = Files.readString(Path.of("docs/formats.md"));
        FileOptions.of(job, Option.Scope.WINDOWS)
                .forEach(option -> Shapes.assertContains("`" + option.name + "`", options));
        TableKind.of(job)
                .forEach(sheet ->
                        sheet.empty().columns.forEach(column -> Shapes.assertContains("`" + column + "`", formats)));
    }

    @Test
    void theSampleFilesAreThoseThatTheMenuOpens() {
        Map<String, List<Roi>> sets = new HashMap<>(Map.of("stack-keys", Samples.keys()));
        Samples.experts().forEach((expert, rois) -> sets.put("experts/" + expert, rois));
        sets.forEach((name, rois) -> assertArrayEquals(
                rois.stream().mapToDouble(Shapes::area).toArray(),
                Zips.read(Path.of("test-images", name + ".zip")).stream()
                        .mapToDouble(Shapes::area)
                        .toArray(),
                0.01));
    }
}
