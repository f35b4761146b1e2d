package org.rdsim.runtime.internal.checkpoint;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rdsim.model.Model;
import org.rdsim.runtime.internal.engine.EngineState;
import org.rdsim.runtime.internal.engine.EngineStatistics;
import org.rdsim.runtime.internal.engine.ProtocolState;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.greens.RandomStream;
import org.rdsim.runtime.internal.observe.BinSums;
import org.rdsim.runtime.internal.observe.Observations;
import org.rdsim.runtime.internal.output.SpooledText;

/**
 * One run at a moment before its last sample. Nothing in it depends on the end time, so it also serves to extend the
 * run.
 *
 * @param identity that of the stored model
 * @param sample the number of samples taken
 * @param frame the number of frames written
 * @param outputs the marks of its counts, its reactions and its trajectory
 */
public record RunCheckpoint(
        long identity,
        long run,
        long sample,
        long frame,
        long cpuNanos,
        List<SpooledText.Mark> outputs,
        List<BinSums> binSums,
        EngineState engine) {
    private static final int OUTPUTS = 3;

    public void write(Path file) {
        CheckpointWriter.write(file, CheckpointKind.RUN, out -> {
            out.int64(identity).int64(run).int64(sample).int64(frame).int64(cpuNanos);
            out.marks(outputs).sums(binSums);
            out.real(engine.time())
                    .flag(engine.stopped())
                    .int32(engine.protocol().stagesDone());
            out.int64s(engine.protocol().repeats())
                    .int32s(engine.protocol().held())
                    .reals(engine.protocol().rates());
            out.int64(engine.work()).int64(engine.nextId()).bytes(engine.random());
            EngineStatistics statistics = engine.statistics();
            new EventCounts(statistics.events(), statistics.speciesEvents()).write(out);
            out.real(statistics.particleSeconds()).real(statistics.brownianSeconds());
            out.int64(statistics.blockedReactions())
                    .reactions(statistics.reactions())
                    .warnings(statistics.warnings());
            out.int64s(engine.id()).int32s(engine.species()).int32s(engine.structure());
            out.reals(engine.position()).reals(engine.origin());
        });
    }

    public static RunCheckpoint read(Path file, long identity, long run, Observations observations) {
        return CheckpointReader.read(file, CheckpointKind.RUN, in -> read(in, identity, run, observations));
    }

    static RunCheckpoint read(CheckpointReader in, long identity, long run, Observations observations) {
        in.requireOwner(in.int64() == identity && in.int64() == run);
        RunCheckpoint saved = new RunCheckpoint(
                identity,
                run,
                in.int64(),
                in.int64(),
                in.int64(),
                in.marks(OUTPUTS),
                in.sums(observations),
                engine(in, observations.model()));
        in.require(saved.frame >= 0 && saved.sample >= 0);
        in.require(saved.sample < observations.schedule().samples());
        return saved;
    }

    private static EngineState engine(CheckpointReader in, Model model) {
        EngineState state = new EngineState(
                in.real(),
                in.flag(),
                in.version() == 1
                        ? ProtocolState.after(in.int32())
                        : new ProtocolState(in.int32(), in.int64s(), in.int32s(), in.reals()),
                in.int64(),
                in.int64(),
                in.bytes(),
                statistics(in, model),
                in.int64s(),
                in.int32s(),
                in.int32s(),
                in.reals(),
                in.reals());
        int particles = state.id().length;
        in.require(Double.isFinite(state.time()) && state.time() >= 0 && state.work() >= 0);
        in.require(state.protocol().fits(model));
        in.require(state.species().length == particles && state.structure().length == particles);
        in.require(state.position().length == 3 * particles && state.origin().length == 3 * particles);
        in.require(Arrays.stream(state.species())
                .allMatch(species -> species >= 0 && species < model.species().size()));
        in.require(Arrays.stream(state.position()).allMatch(Double::isFinite));
        in.require(state.random().length == new RandomStream(0, 0).save().length);
        in.require(allAreAtHome(state, model));
        return state;
    }

    private static EngineStatistics statistics(CheckpointReader in, Model model) {
        EventCounts events = EventCounts.read(in, model);
        return new EngineStatistics(
                events.byKind(),
                events.bySpecies(),
                in.real(),
                in.real(),
                in.int64(),
                in.version() == 1 ? Map.of() : in.reactions(model),
                in.version() == 1 ? List.of(RunTotals.COUNTED_IN_PART) : in.warnings());
    }

    private static boolean allAreAtHome(EngineState state, Model model) {
        List<Structure> structures = new Geometry(model.world(), model.surfaces()).structures;
        return IntStream.range(0, state.structure().length).allMatch(particle -> {
            String home = model.species().get(state.species()[particle]).home();
            int structure = state.structure()[particle];
            if (home == null) {
                return structure == -1;
            }
            int surface = structure >= 0 && structure < structures.size() ? structures.get(structure).surface : -1;
            return surface >= 0 && model.surfaces().get(surface).answersTo(home);
        });
    }
}
