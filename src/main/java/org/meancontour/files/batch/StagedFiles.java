package org.meancontour.files.batch;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.format.FileNames;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/**
 * Output files that appear whole or not at all. Each is written under a hidden name beside its
 * place, and all are renamed at the end. Closing removes whatever was not.
 */
public final class StagedFiles implements AutoCloseable {
    /** Writes the content of one file, and leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Set<Path> inputs;
    private final boolean overwrite;
    private final Set<Path> reserved = new HashSet<>();
    private final Map<Path, Path> staged = new ConcurrentHashMap<>();
    private final Deque<Path> madeFolders = new ArrayDeque<>();

    public StagedFiles(Collection<Path> inputs, boolean overwrite) {
        this.inputs = Lists.distinct(inputs, StagedFiles::real);
        this.overwrite = overwrite;
    }

    /** Writes one file whole or not at all, in place of any that is there. */
    public static void replace(Path target, Content content) {
        try (StagedFiles files = new StagedFiles(Collections.emptyList(), true)) {
            files.reserve(target);
            files.write(target, content);
            files.commit();
        }
    }

    /** The path with links resolved, as far as it exists. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    /** Refuses a target before any work is done for it. */
    public synchronized void reserve(Path target) {
        if (inputs.contains(real(target))) {
            throw new Refusal("Will not write " + target + ": it is one of the inputs. Choose another name or folder.");
        }
        if (Files.isDirectory(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
            throw new Refusal("Cannot write " + target + ": it is a folder or a device. Give the name of a file.");
        }
        if (Files.exists(target) && !overwrite) {
            throw new Refusal("Will not replace " + target + ". Choose another name, or add the option overwrite.");
        }
        if (!reserved.add(real(target))) {
            throw new Refusal("Two outputs would both be written to " + target + ". Give each its own name.");
        }
    }

    public void write(Path target, Content content) {
        Path place = real(target);
        Path temporary = place.resolveSibling(".mean-contour-" + UUID.randomUUID() + ".part");
        try {
            makeFolder(place.getParent());
            staged.put(place, temporary);
            try (FileChannel file =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file));
                content.writeTo(out);
                out.flush();
                file.force(false);
            }
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    private synchronized void makeFolder(@Nullable Path folder) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            makeFolder(folder.getParent());
            madeFolders.push(Files.createDirectory(folder));
        }
    }

    /** Takes back a target, whether it was written or not. */
    public void discard(Path target) {
        Path temporary = staged.remove(real(target));
        if (temporary != null) {
            removeQuietly(temporary);
        }
    }

    public void commit() {
        for (Path place : staged.keySet()) {
            if (!overwrite && Files.exists(place)) {
                throw new Refusal(
                        "Will not replace " + place + ", which has appeared during the run. Choose another name.");
            }
        }
        for (Map.Entry<Path, Path> file : new TreeMap<>(staged).entrySet()) {
            try {
                Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw cannotWrite(file.getKey(), e);
            }
            staged.remove(file.getKey());
        }
    }

    private static Refusal cannotWrite(Path target, IOException e) {
        return new Refusal(
                "Cannot write "
                        + target
                        + ": "
                        + FileNames.reason(e)
                        + ". Check the folder, its permissions and the free space.",
                e);
    }

    @Override
    public synchronized void close() {
        staged.values().forEach(StagedFiles::removeQuietly);
        madeFolders.forEach(StagedFiles::removeQuietly);
    }

    /** Failing here must not hide the failure that led here. A folder that holds results stays. */
    private static boolean removeQuietly(Path path) {
        return path.toFile().delete();
    }
}
