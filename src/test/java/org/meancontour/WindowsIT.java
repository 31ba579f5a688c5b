package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.commons.JUnitException;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Jvm;
import org.opentest4j.AssertionFailedError;
import org.scijava.Context;

/** Runs each of {@link WindowScenes} in a real ImageJ on a virtual display. */
class WindowsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "liveAverage",
                "liveStack",
                "dialog",
                "cancel",
                "objects",
                "replay",
                "edits",
                "hyperstack",
                "review",
                "undoAll",
                "corrections",
                "mergeAndSplit",
                "labels",
                "loadedValues",
                "acceptTwice",
                "existingFile",
                "loadedAnnotators",
                "commands"
            })
    void scene(String name) throws Exception {
        play(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"undoAll", "review", "liveStack", "edits"})
    void sceneInTheOldestImageJ(String name) throws Exception {
        Jvm.installImageJ(folder);
        play(name, Jvm.PLUGIN.resolveSibling("older-imagej/ij-1.53c.jar"));
    }

    @Test
    void undoWorksWithTheVersionThatFijiGives() throws Exception {
        play("undoAll", Jvm.installAsInFiji(folder));
    }

    @Test
    void workGoesOnAfterARestart() throws Exception {
        play("beforeRestart");
        play("afterRestart");
    }

    @Test
    void unsavedWorkOutlastsACrash() throws Exception {
        play("crash");
        play("recover");
    }

    @Test
    void aReviewGoesOnAfterACrash() throws Exception {
        play("decide");
        play("decideOn");
    }

    private void play(String name) throws Exception {
        play(name, Jvm.installImageJ(folder));
    }

    private void play(String name, Path imageJ) throws Exception {
        List<Path> classPath = List.of(
                imageJ,
                Jvm.home(WindowScenes.class),
                Jvm.home(Test.class),
                Jvm.home(AssertionFailedError.class),
                Jvm.home(JUnitException.class));
        if (name.equals("commands")) {
            classPath = Lists.join(
                    classPath,
                    List.of(
                            Jvm.PLUGIN,
                            Jvm.home(Context.class),
                            Jvm.home(org.scijava.parsington.ExpressionParser.class)));
        }
        String output = Jvm.run(
                        folder,
                        true,
                        "-Dplugins.dir=" + folder,
                        "-cp",
                        Jvm.classPath(classPath),
                        WindowScenes.class.getName(),
                        name)
                .succeeds()
                .out();
        assertFalse(output.contains("Exception"), output);
    }
}
