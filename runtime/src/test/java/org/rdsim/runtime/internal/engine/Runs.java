package org.rdsim.runtime.internal.engine;

import java.util.Map;
import org.rdsim.compiler.ModelCompiler;
import org.rdsim.model.Model;

/** Runs models on the engine itself, for the tests. */
final class Runs {
    private Runs() {}

    static Model compile(String text) {
        return ModelCompiler.compile("test.rd", text, Map.of()).orThrow();
    }
}
