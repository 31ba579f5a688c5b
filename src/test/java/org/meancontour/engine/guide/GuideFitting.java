package org.meancontour.engine.guide;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meancontour.accuracy.Phantom;
import org.meancontour.model.work.Lists;
import org.meancontour.support.LabelStack;

/**
 * Fits the weights of {@link Weighing} to stacks whose truth is known, and writes them to a file. See docs/method.md.
 *
 * <p>The arguments are that file, and a folder with a folder for each kind of image. Each of those holds the folders
 * labels and images, with TIFF stacks of the same names. The synthetic phantoms are always two more kinds. For each
 * kind it prints the wrong area over that without an image: with the final weights, and with weights that were fitted
 * without that kind.
 */
public final class GuideFitting {
    private static final int SAMPLES_OF_A_KIND = 60_000;

    private GuideFitting() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, List<Sample>> kinds = new TreeMap<>();
        try (Stream<Path> folders = Files.list(Path.of(arguments[1]))) {
            for (Path folder : folders.filter(Files::isDirectory).toList()) {
                kinds.put(folder.getFileName().toString(), ofFolder(folder));
            }
        }
        kinds.put("synthetic", ofPhantoms(false));
        kinds.put("synthetic and hazy", ofPhantoms(true));
        float[] weights = Training.fit(Lists.flatMap(kinds.values(), own -> own));
        write(weights, kinds.keySet(), Path.of(arguments[0]));
        for (Map.Entry<String, List<Sample>> kind : kinds.entrySet()) {
            List<Sample> others =
                    Lists.flatMap(Lists.filter(kinds.keySet(), name -> !name.equals(kind.getKey())), kinds::get);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.3f, and %.3f if left out%n",
                    kind.getKey(),
                    Training.error(weights, kind.getValue()),
                    Training.error(Training.fit(others), kind.getValue()));
        }
        // ImageJ's filters leave threads behind that would keep the program alive.
        System.exit(0);
    }

    private static List<Sample> ofFolder(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("labels"))) {
            List<Path> stacks = files.sorted().toList();
            return balanced(stacks.parallelStream()
                    .map(file -> Sample.of(
                            LabelStack.read(file),
                            IJ.openImage(folder.resolve("images")
                                    .resolve(file.getFileName())
                                    .toString())))
                    .toList());
        }
    }

    private static List<Sample> ofPhantoms(boolean hazy) {
        List<LabelStack> truths = new ArrayList<>();
        for (Phantom kind : Phantom.values()) {
            // The guard of accuracy has the lowest seeds.
            truths.add(kind.truth(100));
        }
        Random random = new Random(1);
        for (int i = 0; i < (hazy ? 4 : 8); i++) {
            truths.add(hazy ? Phantom.COMPACT.truth(101 + i) : Phantom.wandering(random));
        }
        return balanced(Lists.indices(truths.size()).parallelStream()
                .map(i -> Sample.of(
                        truths.get(i),
                        (hazy ? Phantom.hazyImageOf(truths.get(i), i) : Phantom.imageOf(truths.get(i), i)).image()))
                .toList());
    }

    /** Draws as many samples for each kind, and weighs each stack by the inverse of its error without an image. */
    private static List<Sample> balanced(List<List<Sample>> all) {
        List<List<Sample>> stacks = Lists.filter(all, stack -> stack.stream().anyMatch(Sample::isWrongWithoutImage));
        Random random = new Random(1);
        List<Sample> drawn = new ArrayList<>();
        for (List<Sample> stack : stacks) {
            int count = SAMPLES_OF_A_KIND / stacks.size();
            double wrong = Lists.mean(stack, sample -> sample.isWrongWithoutImage() ? sample.weight() : 0);
            for (int i = 0; i < count; i++) {
                Sample sample = stack.get(random.nextInt(stack.size()));
                drawn.add(sample.weighing((float) (sample.weight() / wrong)));
            }
        }
        return drawn;
    }

    private static void write(float[] weights, Set<String> kinds, Path file) throws IOException {
        StringBuilder text = new StringBuilder(
                "# The weights of Weighing, as GuideFitting wrote them for: " + String.join(", ", kinds) + "\n");
        for (int from = 0, row = 0; from < weights.length; row++) {
            int to = from + 1 + (row < Weighing.HIDDEN ? Weighing.INPUTS : Weighing.HIDDEN);
            text.append(IntStream.range(from, to)
                            .mapToObj(i -> String.format(Locale.ROOT, "%.3f", weights[i]))
                            .collect(Collectors.joining(" ")))
                    .append('\n');
            from = to;
        }
        Files.writeString(file, text);
    }
}
