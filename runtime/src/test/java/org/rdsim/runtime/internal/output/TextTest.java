package org.rdsim.runtime.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "0,0",
        "-0.0,0",
        "42,42",
        "-7,-7",
        "0.30000000000000004,0.3",
        "0.001,0.001",
        "0.0001,1e-4",
        "1.5e-7,1.5e-7",
        "-2.5e-9,-2.5e-9",
        "1234.5,1234.5",
        "999999999999,999999999999",
        "1e12,1e12",
        "6.02214076e26,6.02214076e26",
        "0.99999999999999,1",
        "99.9999999999999,100",
        "0.3333333333333333,0.333333333333",
        "Infinity,inf",
        "-Infinity,-inf",
        "NaN,''",
        "1.7976931348623157e308,1.79769313486e308",
        "1e-300,1e-300"
    })
    void spellsNumbers(double value, String expected) {
        assertEquals(expected, Text.of(value));
    }

    @Test
    void keepsTwelveDigitsAtEveryScale() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50_000; trial++) {
            double value = (random.nextDouble() - 0.5) * Math.pow(10, random.nextInt(-40, 40));
            assertEquals(value, Double.parseDouble(Text.of(value)), 5.01e-12 * Math.abs(value));
        }
    }

    @Test
    void namesStayTextInATable() {
        assertEquals("\"Dimer[1,2]\"", Csv.cell("Dimer[1,2]"));
        assertEquals("\"say \"\"hi\"\"\"", Csv.cell("say \"hi\""));
        assertEquals("'=1+1", Csv.cell("=1+1"));
    }
}
