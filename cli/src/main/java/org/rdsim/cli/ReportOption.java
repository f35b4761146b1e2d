package org.rdsim.cli;

import picocli.CommandLine.Option;

/** Asks for the report page at the end of the work. */
final class ReportOption {
    @Option(names = "--report", description = "Writes report.html at the end.")
    boolean wanted;
}
