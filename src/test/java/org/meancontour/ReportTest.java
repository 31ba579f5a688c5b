package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.gui.Roi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meancontour.support.Cli;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** The report, as the command line writes it. */
class ReportTest {
    private static final String HOSTILE = "<img src=x onerror=alert(1)>&";

    @TempDir
    Path folder;

    /** Squares of 40 px. Expert c draws them 44 px wide, and b calls the second one by another class and misses the third. */
    private Path study(int images) throws IOException {
        for (int i = 0; i < images; i++) {
            for (String expert : List.of("a", "b", "c")) {
                int grow = expert.equals("c") ? 2 : 0;
                List<Roi> rois = new ArrayList<>();
                for (int k = 0; k < (expert.equals("b") ? 3 : 4); k++) {
                    String name = k == 0 || (k == 1 && expert.equals("b")) ? "stroma " : "tumour ";
                    rois.add(Shapes.named(
                            name + k, new Roi(10 + 60 * k - grow, 10 - grow, 40 + 2 * grow, 40 + 2 * grow)));
                }
                Zips.write(
                        Files.createDirectories(folder.resolve("in").resolve(expert))
                                .resolve("image" + i + ".zip"),
                        rois);
            }
        }
        return folder.resolve("in");
    }

    private String report(Object... call) throws IOException {
        Path page = folder.resolve("study.html");
        Cli.run(Stream.concat(Stream.of(call), Stream.of("--report", page, "--overwrite"))
                        .toArray())
                .succeeds();
        return Files.readString(page).replace('\u00A0', ' ').replace("&#39;", "'");
    }

    @Test
    void itAnswersALeadsQuestions() throws IOException {
        String page = report("average", study(10));
        // Of each image's 10 pairs of outlines, 3 are alike, and 7 are a square within a larger one.
        double between = (3 + 7 * 2.0 * 1600 / (1600 + 1936)) / 10;
        Shapes.assertContains(
                String.format(Locale.ROOT, "overlap with a Dice of %.3f (95 %% confidence interval", between), page);
        Shapes.assertContains("flatters", page);
        assertFalse(page.contains("by a vote") || page.contains("were filled"));
        Shapes.assertContains(
                "wider than the consensus", page.substring(page.indexOf("Expert: c"), page.indexOf("Expert: a")));
        Shapes.assertContains("Misses 10 of the 40", page);
        Shapes.assertContains("Says 'stroma' where most say 'tumour' (10 times)", page);
        assertEquals(page, report("average", folder.resolve("in"), "--threads", "1"));
    }

    @Test
    void itSaysWhatRanAndWhenThereAreTooFewImages() throws IOException {
        String page = report("average", study(2), "--method", "paper", "--min-experts", "3");
        for (String phrase : List.of(
                "With 2 images there are too few",
                "published RPSV mean",
                "at least 3 of the annotators",
                "--method paper --min-experts 3 --report ")) {
            Shapes.assertContains(phrase, page);
        }
    }

    @Test
    void anImageThatFailsIsNamed() throws IOException {
        Files.writeString(study(2).resolve("a/image1.zip"), "no zip");
        Cli.run("average", folder.resolve("in"), "--report", folder.resolve("study.html"))
                .fails(1, "image1");
        Shapes.assertContains("1 image failed", Files.readString(folder.resolve("study.html")));
    }

    @Test
    void aFillHasItsVolumeAndNamesStayText() throws IOException {
        Path keys = folder.resolve("keys.zip");
        Zips.write(
                keys,
                Stream.of(1, 5, 13)
                        .map(z -> Shapes.on(z, Shapes.named(HOSTILE, new Roi(10, 10, 20, 20))))
                        .toList());
        String page = report("interpolate", keys);
        Shapes.assertContains("a volume of " + 13 * 400 + " voxels. 3 outlines drawn, and 10 filled in.", page);
        assertEquals(2 * 3, page.split("<path class=drawn").length - 1);
        Shapes.assertContains("&lt;img src=x onerror=alert(1)&gt;&amp;", page);
        assertFalse(
                page.contains("<img") || page.contains("<script") || page.contains("http:") || page.contains("https:"));
    }

    @Test
    void itMustBeHtml() throws IOException {
        Cli.run("average", study(1), "--report", folder.resolve("study.pdf")).fails(2, ".html");
    }

    @Test
    void theMethodsSayWhatHasRun() throws IOException {
        for (int expert = 1; expert <= 3; expert++) {
            int border = 19 + expert;
            LabelStack.of(40, 40, 1, (x, y, z) -> y < 5 || y > 35 || x < 5 || x > 35 ? 0 : x < border ? 3 : 5)
                    .write(folder.resolve("votes/" + expert + ".tif"));
        }
        Path page = folder.resolve("methods.html");
        Cli.run(
                        "average",
                        folder.resolve("votes/1.tif"),
                        folder.resolve("votes/2.tif"),
                        folder.resolve("votes/3.tif"),
                        "--report",
                        page)
                .succeeds();
        String vote = Files.readString(page).replaceAll("(?s).*<blockquote>|</blockquote>.*", "");
        Shapes.assertContains("by a vote", vote);
        assertFalse(vote.contains("elastic") || vote.contains("overlap"), vote);
        Cli.run("interpolate", "test-images/stack-keys.zip", "--method", "paper", "--report", page, "--overwrite")
                .succeeds();
        Shapes.assertContains("filled linearly by the published", Files.readString(page));
    }
}
