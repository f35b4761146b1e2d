package org.rdsim.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code rdsim check}. */
@Command(name = "check", description = "Reports a model's errors and warnings, or says what it means.")
final class CheckCommand implements Runnable {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    final ModelOptions model = new ModelOptions();

    @Override
    public void run() {
        new ModelMeaning(model.require(spec.commandLine().getErr()))
                .print(spec.commandLine().getOut());
    }
}
