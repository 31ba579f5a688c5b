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
import org.opentest4j.AssertionFailedError;

/** Runs each of {@link WindowScenes} in a real ImageJ on a virtual display. */
class WindowsIT {
    @TempDir Path folder;

    @ParameterizedTest
    @CsvSource({
        "liveAverage,false",
        "liveStack,false",
        "dialog,false",
        "cancel,false",
        "objects,false",
        "replay,false",
        "edits,false",
        "liveStack,true",
        "edits,true"
    })
    void scene(String name, boolean oldest) throws Exception {
        Path newest = Jvm.installImageJ(folder);
        List<Path> classPath =
                List.of(
                        oldest ? Jvm.PLUGIN.resolveSibling("oldest-imagej/ij-1.53c.jar") : newest,
                        Jvm.home(WindowScenes.class),
                        Jvm.home(Test.class),
                        Jvm.home(AssertionFailedError.class),
                        Jvm.home(JUnitException.class));
        String output =
                Jvm.run(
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
