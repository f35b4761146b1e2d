package org.rdsim.runtime.internal.ensemble;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.rdsim.runtime.internal.checkpoint.CheckpointException;
import org.rdsim.runtime.internal.checkpoint.Ledger;
import org.rdsim.runtime.internal.observe.Observations;
import org.rdsim.runtime.internal.output.Disk;
import org.rdsim.runtime.internal.output.Spool;
import org.rdsim.runtime.internal.output.Table;

/** The tables into which an ensemble's rows go, in the order of the runs. */
final class Tables {
    private final Map<Table, Spool> spools = new EnumMap<>(Table.class);

    /** {@code counts} is shown every byte of {@code counts.csv}. */
    Tables(Subject subject, Path folder, Disk.Sink counts) {
        for (Table table : Table.values()) {
            if (!subject.isSingleRun() && table.isWrittenFor(subject.model)) {
                Supplier<Path> file = () -> folder.resolve(table.fileName());
                spools.put(table, table == Table.COUNTS ? new Spool(file, counts) : new Spool(file));
            }
        }
    }

    /** The tables that a ledger describes, once they are known to be as it left them. */
    static Tables checked(Subject subject, Path folder, Ledger ledger, Path ledgerFile) {
        Tables tables = new Tables(subject, folder, (bytes, length) -> {});
        tables.restore(ledger, ledgerFile);
        return tables;
    }

    void writeHeaders(Observations observations) {
        spools.forEach((table, spool) -> table.header(spool.text(), observations));
    }

    void restore(Ledger ledger, Path ledgerFile) {
        spools.forEach((table, spool) -> {
            if (!spool.restore(ledger.tables().getOrDefault(table, Spool.Mark.EMPTY))) {
                throw CheckpointException.changed(spool.file(), ledgerFile);
            }
        });
    }

    void add(Batch batch) {
        spools.forEach((table, spool) -> batch.rows(table).deliver(spool));
    }

    /** Makes a task's tables the rows of a batch. */
    void moveTo(Batch batch) {
        spools.forEach((table, spool) -> spool.moveTo(batch.rows(table), true));
    }

    /** Puts every row on the disk, and returns their marks. */
    Map<Table, Spool.Mark> settle() {
        Map<Table, Spool.Mark> marks = new EnumMap<>(Table.class);
        spools.forEach((table, spool) -> {
            spool.flush();
            spool.sync();
            marks.put(table, spool.mark());
        });
        return marks;
    }
}
