package org.rdsim.compiler.internal.source;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gives the text of a file: from disk, or from an editor's unsaved buffer. */
public interface SourceReader {
    SourceReader DISK = new SourceReader() {
        @Override
        public @Nullable String read(Path path) throws IOException {
            return TextEncoding.read(path);
        }
    };

    /** The text; null if the file is past the limit of size. */
    @Nullable
    String read(Path path) throws IOException;
}
