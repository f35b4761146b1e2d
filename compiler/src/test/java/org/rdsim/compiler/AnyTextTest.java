package org.rdsim.compiler;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class AnyTextTest {
    @Test
    void survivesExtremeNumbers() throws IOException {
        String sound = Samples.everything();
        List<MatchResult> numbers = Pattern.compile("(?<![\\w^.#])\\d+(\\.\\d+)?")
                .matcher(sound)
                .results()
                .toList();
        List<String> extremes = List.of("0", "-1", "1e-300", "1e300", "inf", "1e-9", "0.5", "(1, 1, 1)");
        SplittableRandom random = new SplittableRandom(1);
        for (MatchResult number : numbers) {
            String text = sound.substring(0, number.start())
                    + extremes.get(random.nextInt(extremes.size()))
                    + sound.substring(number.end());
            assertDoesNotThrow(() -> AnyText.fuzzerTestOneInput(text.getBytes(StandardCharsets.UTF_8)), text);
        }
    }

    @Test
    void survivesWordsSwappedAndLost() throws IOException {
        List<String> words = List.of(Samples.everything().split("(?<=[ \n(\\[])|(?=[,)\\]\n])", -1));
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < Integer.getInteger("trials", 400); trial++) {
            List<String> edited = new ArrayList<>(words);
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                edited.set(
                        random.nextInt(words.size()),
                        random.nextInt(4) == 0 ? "" : words.get(random.nextInt(words.size())));
            }
            String text = String.join("", edited);
            assertDoesNotThrow(() -> AnyText.fuzzerTestOneInput(text.getBytes(StandardCharsets.UTF_8)), text);
        }
    }
}
