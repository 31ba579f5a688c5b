package org.meancontour.support;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.meancontour.files.format.FileNames;
import org.meancontour.model.work.Lists;

/** What tests of the command line do with the files of a temporary folder. */
public abstract class InFolder {
    @TempDir
    protected Path folder;

    protected Path at(String name) {
        return folder.resolve(name);
    }

    protected Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(at(name).getParent());
        return Files.write(at(name), bytes);
    }

    protected Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A mask of 60 x 60 pixels with a box that is 10 high. */
    protected Path mask(String name, int left, int width) throws IOException {
        BufferedImage image = new BufferedImage(60, 60, BufferedImage.TYPE_BYTE_GRAY);
        image.createGraphics().fillRect(left, 20, width, 10);
        Files.createDirectories(at(name).getParent());
        ImageIO.write(image, FileNames.extension(name), at(name).toFile());
        return at(name);
    }

    /** Runs a line whose words that start with @ are files in the folder. */
    protected Cli run(String line) {
        return Cli.run(Stream.of((line + " --overwrite").split(" "))
                .map(word -> word.startsWith("@") ? at(word.substring(1)) : word)
                .toArray());
    }

    /** Runs a job, and returns some columns of its table of objects, with numbers rounded to three decimals. */
    protected List<String> rows(String line, String... columns) throws IOException {
        String table = !line.startsWith("average") ? "table" : line.contains("--fill") ? "solid-table" : "object-table";
        run(line + " --" + table + " @rows.csv").succeeds();
        return Lists.map(
                Cli.rows(at("rows.csv")),
                row -> String.join(" ", Lists.map(List.of(columns), column -> rounded(row.get(column)))));
    }

    private static String rounded(String cell) {
        return cell.matches("\\d+\\.\\d+")
                ? new BigDecimal(cell)
                        .setScale(3, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : cell;
    }
}
