package org.meancontour.model.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Runs independent tasks on several threads. Results, and the failure thrown, are in task order.
 */
public final class Workers {
    public static final Workers SERIAL = new Workers(1, (done, total) -> {}, () -> false);

    private final int threads;
    private final BiConsumer<Integer, Integer> progress;
    private final BooleanSupplier cancelled;

    /** Uses every core if {@code threads} is 0. Takes what hears how many tasks are done, and of how many. */
    public Workers(int threads, BiConsumer<Integer, Integer> progress, BooleanSupplier cancelled) {
        this.threads = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
        this.progress = progress;
        this.cancelled = cancelled;
    }

    /** Returns workers for the inside of one of {@code tasks} tasks: they only heed cancellation. */
    public Workers within(int tasks) {
        return new Workers(Math.max(1, threads / Math.max(1, tasks)), SERIAL.progress, cancelled);
    }

    /** Throws a {@link CancellationException} if the user has asked to stop. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("Cancelled; nothing was written.");
        }
    }

    public void run(List<Runnable> tasks) {
        map(tasks, task -> {
            task.run();
            return true;
        });
    }

    public <T, R> List<R> map(List<T> items, Function<T, R> task) {
        List<FutureTask<R>> futures = new ArrayList<>();
        AtomicInteger next = new AtomicInteger();
        for (T item : items) {
            futures.add(new FutureTask<>(() -> {
                try {
                    checkCancelled();
                    return task.apply(item);
                } catch (RuntimeException | Error failure) {
                    // No further task starts. All before this one have, so the first failure is always the same.
                    next.set(items.size());
                    throw failure;
                }
            }));
        }
        AtomicInteger done = new AtomicInteger();
        Runnable drain = () -> {
            for (int i = next.getAndIncrement(); i < futures.size(); i = next.getAndIncrement()) {
                futures.get(i).run();
                progress.accept(done.incrementAndGet(), futures.size());
            }
        };
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, items.size()); i++) {
            Thread helper = new Thread(drain, "Mean Contour worker");
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        drain.run();
        return collect(helpers, futures);
    }

    private static <R> List<R> collect(List<Thread> helpers, List<FutureTask<R>> futures) {
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
            List<R> results = new ArrayList<>();
            for (FutureTask<R> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted; nothing was written.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error) {
                throw (Error) e.getCause();
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        }
    }
}
