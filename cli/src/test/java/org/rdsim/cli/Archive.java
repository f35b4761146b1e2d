package org.rdsim.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.rdsim.runtime.internal.ensemble.Build;

/** The archive that the build has made. */
final class Archive {
    static final String NAME = "rdsim-" + Build.release();

    private Archive() {}

    /** Returns the installation's folder, which has a space and an accent in its path. */
    static Path unpack(Path folder) throws Exception {
        Path place = Files.createDirectory(folder.resolve("mes programmes é"));
        new Program(place, "tar", "xzf", Program.JAR.resolveSibling(NAME + ".tar.gz"))
                .run()
                .ok();
        return place.resolve(NAME);
    }
}
