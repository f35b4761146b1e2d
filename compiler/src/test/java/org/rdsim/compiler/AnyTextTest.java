package org.rdsim.compiler;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AnyTextTest {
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
