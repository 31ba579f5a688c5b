package org.meancontour.jobs.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meancontour.model.geometry.Spacing;

/** Sizes are shown in the unit that suits the objects. */
class SizesTest {
    @ParameterizedTest
    @CsvSource({
        "nm, 715, 366206327, 0.366 \u00B5m\u00B3",
        "micron, 20, 8000, 8000 micron\u00B3",
        "um, 500, 1.25e8, 0.125 mm\u00B3",
        "mm, 0.01, 1e-6, 1000 \u00B5m\u00B3",
        "mm, 150, 1.5e6, 1500000 mm\u00B3",
        "furlong, 500, 7, 7 furlong\u00B3"
    })
    void aVolumeReadsWell(String unit, double side, double volume, String text) {
        assertEquals(text, new Sizes(new Spacing(2, 2, 2, unit), side, "").text("volume", volume));
    }

    @Test
    void alongTimeOnlyTheAreaIsScaled() {
        assertEquals(
                "3 \u00B5m\u00B2 \u00D7 frames",
                new Sizes(new Spacing(2, 2, 1, "nm"), 900, "frames").text("volume", 3e6));
    }
}
