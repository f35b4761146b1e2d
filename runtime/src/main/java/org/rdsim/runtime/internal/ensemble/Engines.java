package org.rdsim.runtime.internal.ensemble;

import java.util.function.Supplier;
import org.rdsim.model.Model;
import org.rdsim.runtime.internal.checkpoint.Settings;
import org.rdsim.runtime.internal.engine.Engine;

/** Makes the engines of a model. */
@FunctionalInterface
public interface Engines {
    Engines REAL = (model, settings) -> () -> {
        try {
            Class<?> type = Class.forName(Engine.class.getName() + "Factory");
            Object factory = type.getConstructor(Model.class, boolean.class, boolean.class)
                    .newInstance(model, settings.brownianOnly(), settings.selfCheck());
            return (Engine) type.getMethod("create").invoke(factory);
        } catch (ReflectiveOperationException problem) {
            throw new IllegalStateException("no engine could be made", problem);
        }
    };

    /** Any thread may call the result, for an engine of its own. */
    Supplier<Engine> of(Model model, Settings settings);
}
