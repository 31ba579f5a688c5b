package org.meancontour.fronts.plugin.live;

import ij.Prefs;
import ij.gui.Roi;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.model.work.Lists;

/**
 * A copy of unsaved work on one image, in ImageJ's folder of preferences.
 * The process that writes it holds a lock beside it, so that another ImageJ does not take it for a crashed one's.
 */
final class RecoveryFile {
    private static final String SET = ".zip";

    final Path path;
    private @Nullable FileChannel lock;

    private RecoveryFile(Path path) {
        this.path = path;
    }

    /** A new one, which is not yet written. */
    static RecoveryFile of(String image) {
        return new RecoveryFile(folder().resolve(prefix(image) + UUID.randomUUID() + SET));
    }

    private static Path folder() {
        return Paths.get(Prefs.getPrefsDir(), "mean-contour-recovery");
    }

    private static String prefix(String image) {
        return FileNames.safe(image) + "~";
    }

    /** The newest one of an image that no window is writing. The caller now holds it. */
    static Optional<RecoveryFile> abandoned(String image) {
        File[] files =
                folder().toFile().listFiles((parent, name) -> name.startsWith(prefix(image)) && name.endsWith(SET));
        for (File file : Lists.sorted(
                Arrays.asList(files == null ? new File[0] : files), each -> (double) -each.lastModified())) {
            RecoveryFile found = new RecoveryFile(file.toPath());
            if (found.hold()) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    private Path lockPath() {
        return Paths.get(path + ".lock");
    }

    private boolean hold() {
        try {
            if (lock == null) {
                Files.createDirectories(folder());
                lock = FileChannel.open(lockPath(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (lock.tryLock() == null) {
                    release();
                }
            }
        } catch (OverlappingFileLockException heldInThisProcess) {
            release();
        } catch (IOException noLocksOnThisDisk) {
            return true;
        }
        return lock != null;
    }

    void write(ManagerState state) {
        hold();
        state.save(path);
    }

    List<Roi> read() {
        return Lists.map(Formats.read(path, new Reading(true)).annotations, Rois::of);
    }

    /** Leaves it to be found by a later window. */
    void release() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            Host.log("Cannot release " + lockPath() + ": " + FileNames.reason(e) + ".");
        }
        lock = null;
    }

    void delete() {
        release();
        path.toFile().delete();
        lockPath().toFile().delete();
    }
}
