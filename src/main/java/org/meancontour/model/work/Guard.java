package org.meancontour.model.work;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Turns running out of memory, and faults of our own, into refusals that name the input. */
public final class Guard {
    private Guard() {}

    public static <T> T run(String input, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal | CancellationException expected) {
            throw expected;
        } catch (OutOfMemoryError e) {
            String remedy = "Give Java more (-Xmx, or Edit > Options > Memory & Threads), or work on a part.";
            throw new Refusal("There is not enough memory for " + input + ". " + remedy, e);
        } catch (RuntimeException e) {
            if (e.getCause() instanceof Refusal) {
                throw (Refusal) e.getCause();
            }
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            throw new Refusal(
                    "Internal error on " + input + ". Please report it, with the input and these lines:\n" + trace, e);
        }
    }
}
