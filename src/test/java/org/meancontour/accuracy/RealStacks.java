package org.meancontour.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.meancontour.files.format.FileNames;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.LabelStack;

/**
 * Scores the fill on fully labelled TIFF stacks: it keeps every fourth slice of each, and counts the wrong voxels
 * between.
 */
public final class RealStacks {
    private RealStacks() {}

    /** Takes a folder of label stacks. */
    public static void main(String[] arguments) throws IOException {
        Path work = Files.createDirectories(Path.of("target", "real-stacks"));
        List<Double> errors = new ArrayList<>();
        for (Path file : FileNames.list(Path.of(arguments[0]))) {
            LabelStack truth = LabelStack.read(file);
            Path keys = truth.only(slice -> slice % 4 == 1).write(work.resolve("keys.tif"));
            Path filled = work.resolve(file.getFileName());
            Cli.run("interpolate", keys, "--labels", filled, "--label-values", "class", "--overwrite")
                    .succeeds();
            int lastKey = (truth.slices() - 1) / 4 * 4 + 1;
            errors.add(LabelStack.read(filled).errorAgainst(truth, slice -> slice % 4 != 1 && slice < lastKey));
            System.out.printf(Locale.ROOT, "%s: %.2f %% wrong%n", file.getFileName(), errors.get(errors.size() - 1));
        }
        System.out.printf(
                Locale.ROOT, "Mean: %.2f %% wrong. The results are in %s.%n", Lists.mean(errors, error -> error), work);
    }
}
