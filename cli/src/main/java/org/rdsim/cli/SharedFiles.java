package org.rdsim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the archive's man page and shell completion from the commands' own definitions. The build runs it. */
final class SharedFiles {
    private SharedFiles() {}

    public static void main(String[] arguments) throws IOException {
        Path share = Path.of(arguments[0]);
        CommandLine rdsim = Rdsim.commandLine("");
        write(share.resolve("man/man1"), "rdsim.1", ManPage.of(rdsim));
        write(share.resolve("bash-completion/completions"), "rdsim", AutoComplete.bash("rdsim", rdsim));
    }

    private static void write(Path folder, String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve(name), text);
    }
}
