package org.rdsim.runtime.internal.checkpoint;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rdsim.runtime.internal.engine.EngineStatistics;
import org.rdsim.runtime.internal.observe.BinSums;
import org.rdsim.runtime.internal.observe.Observations;
import org.rdsim.runtime.internal.state.SpeciesEvent;
import org.rdsim.runtime.internal.state.Warning;
import org.rdsim.runtime.results.ReactionCount;

/** What runs add up to. Every sum is exact, so the result does not depend on how the runs were grouped. */
public final class RunTotals {
    /** Stands in for the counts that a checkpoint of version 1 lacks. */
    static final Warning COUNTED_IN_PART = new Warning(
            "counted-in-part",
            "each reaction's firings and blocks, and the warnings, leave out the part that rdsim 0.1 simulated");

    private final SortedMap<String, Long> events = new TreeMap<>();
    private final SortedMap<SpeciesEvent, Long> speciesEvents = new TreeMap<>();
    private final SortedMap<Integer, ReactionCount> reactions = new TreeMap<>();
    private final SortedMap<Warning, Long> warnings = new TreeMap<>();
    private final List<BinSums> binSums;
    private BigDecimal particleSeconds = BigDecimal.ZERO;
    private BigDecimal brownianSeconds = BigDecimal.ZERO;
    private long blockedReactions;
    private long cpuNanos;

    public RunTotals(Observations observations) {
        binSums = observations.emptySums();
    }

    public void addRun(EngineStatistics statistics, List<BinSums> runSums) {
        add(new EventCounts(statistics.events(), statistics.speciesEvents()), statistics.blockedReactions(), runSums);
        addReactions(statistics.reactions());
        statistics.warnings().forEach(warning -> addWarning(warning, 1));
        particleSeconds = particleSeconds.add(inFemtoseconds(statistics.particleSeconds()));
        brownianSeconds = brownianSeconds.add(inFemtoseconds(statistics.brownianSeconds()));
    }

    /** Whole numbers add far faster than a double's full decimal expansion. */
    private static BigDecimal inFemtoseconds(double seconds) {
        double whole = Math.rint(seconds * 1e15);
        return whole < 0x1p62 ? BigDecimal.valueOf((long) whole) : new BigDecimal(whole);
    }

    public void add(RunTotals other) {
        add(new EventCounts(other.events, other.speciesEvents), other.blockedReactions, other.binSums);
        addReactions(other.reactions);
        other.warnings.forEach(this::addWarning);
        particleSeconds = particleSeconds.add(other.particleSeconds);
        brownianSeconds = brownianSeconds.add(other.brownianSeconds);
        cpuNanos += other.cpuNanos;
    }

    private void add(EventCounts moreEvents, long blocked, List<BinSums> moreSums) {
        moreEvents.byKind().forEach((type, count) -> events.merge(type, count, Long::sum));
        moreEvents.bySpecies().forEach((event, count) -> speciesEvents.merge(event, count, Long::sum));
        blockedReactions += blocked;
        for (int index = 0; index < binSums.size(); index++) {
            binSums.get(index).add(moreSums.get(index));
        }
    }

    private void addReactions(Map<Integer, ReactionCount> more) {
        more.forEach((reaction, count) -> reactions.merge(reaction, count, ReactionCount::plus));
    }

    private void addWarning(Warning warning, long runs) {
        warnings.merge(warning, runs, Long::sum);
    }

    public void addCpu(long nanos) {
        cpuNanos += nanos;
    }

    public Map<String, Long> events() {
        return Collections.unmodifiableMap(events);
    }

    public Map<SpeciesEvent, Long> speciesEvents() {
        return Collections.unmodifiableMap(speciesEvents);
    }

    /** Of the reaction with this index in the model. */
    public ReactionCount reaction(int index) {
        return reactions.getOrDefault(index, ReactionCount.NONE);
    }

    /** Each warning, with the number of runs that raised it; 0 if that is not known. */
    public Map<Warning, Long> warnings() {
        return Collections.unmodifiableMap(warnings);
    }

    public List<BinSums> binSums() {
        return binSums;
    }

    public double brownianShare() {
        return particleSeconds.signum() == 0 ? 0 : brownianSeconds.doubleValue() / particleSeconds.doubleValue();
    }

    public long blockedReactions() {
        return blockedReactions;
    }

    public double cpuSeconds() {
        return (double) cpuNanos / 1e9;
    }

    void write(CheckpointWriter out) throws IOException {
        new EventCounts(events, speciesEvents).write(out);
        out.int64(blockedReactions).sums(binSums).int64(cpuNanos);
        out.bytes(particleSeconds.toBigInteger().toByteArray());
        out.bytes(brownianSeconds.toBigInteger().toByteArray());
        out.reactions(reactions).warnings(warnings.keySet());
        out.int64s(warnings.values().stream().mapToLong(Long::longValue).toArray());
    }

    static RunTotals read(CheckpointReader in, Observations observations) {
        RunTotals totals = new RunTotals(observations);
        totals.add(EventCounts.read(in, observations.model()), in.int64(), in.sums(observations));
        totals.cpuNanos = in.int64();
        totals.particleSeconds = whole(in);
        totals.brownianSeconds = whole(in);
        if (in.version() > 1) {
            totals.addReactions(in.reactions(observations.model()));
            List<Warning> raised = in.warnings();
            long[] runs = in.int64s();
            in.require(runs.length == raised.size());
            for (int index = 0; index < runs.length; index++) {
                totals.addWarning(raised.get(index), runs[index]);
            }
        } else if (!totals.events.isEmpty()) {
            totals.addWarning(COUNTED_IN_PART, 0);
        }
        return totals;
    }

    private static BigDecimal whole(CheckpointReader in) {
        byte[] bytes = in.bytes();
        in.require(bytes.length > 0);
        return new BigDecimal(new BigInteger(1, bytes));
    }
}
