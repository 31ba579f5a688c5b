package org.meancontour.model.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meancontour.support.Shapes;

/** What happens when a task fails. */
class FailureTest {
    @Test
    void noTaskStartsAfterOneHasFailed() {
        List<Integer> started = new ArrayList<>();
        assertThrows(
                ArithmeticException.class,
                () -> Workers.SERIAL.map(List.of(2, 1, 0, 5, 6), i -> started.add(i) ? 10 / i : 0));
        assertEquals(List.of(2, 1, 0), started);
    }

    @Test
    void anInternalErrorComesWithItsStackTrace() {
        Refusal refusal = assertThrows(
                Refusal.class, () -> Guard.run("cells.zip", () -> List.of().get(0)));
        Shapes.assertContains("cells.zip", refusal);
        Shapes.assertContains("FailureTest.anInternalErrorComesWithItsStackTrace", refusal);
    }
}
