package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meancontour.support.Jvm;

/** Large inputs fit in small heaps. */
class LargeInputIT {
    @TempDir
    Path folder;

    @Test
    void aHugeVirtualStackIsFollowedIn512Megabytes() throws Exception {
        String path = Jvm.classPath(List.of(Jvm.COMMAND_LINE, Jvm.home(LargeStackScene.class)));
        String error = Jvm.run(folder, false, "-Xmx512m", "-cp", path, LargeStackScene.class.getName())
                .succeeds()
                .out();
        assertEquals(0, Double.parseDouble(error), 2);
    }
}
