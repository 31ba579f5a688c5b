package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.JUnitException;
import org.meancontour.support.Jvm;
import org.meancontour.work.Lists;
import org.opentest4j.AssertionFailedError;
import org.scijava.Context;

/** Runs each of {@link WindowScenes} in a real ImageJ on a virtual display. */
class WindowsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "liveAverage,false",
        "liveStack,false",
        "dialog,false",
        "cancel,false",
        "objects,false",
        "replay,false",
        "edits,false",
        "hyperstack,false",
        "review,false",
        "undoAll,false",
        "corrections,false",
        "mergeAndSplit,false",
        "labels,false",
        "loadedValues,false",
        "existingFile,false",
        "loadedAnnotators,false",
        "undoAll,true",
        "commands,false",
        "review,true",
        "liveStack,true",
        "edits,true"
    })
    void scene(String name, boolean oldest) throws Exception {
        play(name, oldest);
    }

    @Test
    void workGoesOnAfterARestart() throws Exception {
        play("beforeRestart", false);
        play("afterRestart", false);
    }

    @Test
    void unsavedWorkOutlastsACrash() throws Exception {
        play("crash", false);
        play("recover", false);
    }

    private void play(String name, boolean oldest) throws Exception {
        Path newest = Jvm.installImageJ(folder);
        List<Path> classPath = List.of(
                oldest ? Jvm.PLUGIN.resolveSibling("oldest-imagej/ij-1.53c.jar") : newest,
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
