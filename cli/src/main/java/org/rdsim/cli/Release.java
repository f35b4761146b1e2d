package org.rdsim.cli;

import org.rdsim.runtime.internal.ensemble.Build;
import picocli.CommandLine.IVersionProvider;

/** The answer to {@code --version}. */
final class Release implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"rdsim " + Build.release()};
    }
}
