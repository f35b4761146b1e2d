package org.rdsim.runtime.internal.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.greens.RandomStream;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.SimulationState;
import org.rdsim.runtime.internal.state.Tally;

/** Copies an state with no domains in it to plain data, and back. */
final class Snapshots {

    private Snapshots() {}

    static EngineStatistics statistics(Tally tally, double now) {
        Map<String, Long> events = new LinkedHashMap<>();
        for (int i = 0; i < tally.events.length; i++) {
            if (tally.events[i] > 0) {
                events.put(Tally.KINDS.get(i).label, tally.events[i]);
            }
        }
        return new EngineStatistics(
                events,
                tally.speciesEvents(),
                tally.particles.secondsAt(now),
                tally.brownian.secondsAt(now),
                tally.blockedReactions,
                tally.reactions(),
                tally.warnings());
    }

    /** With room for this many particles. {@code now} is the time on the tally's clock. */
    static EngineState blank(
            double time,
            boolean stopped,
            ProtocolState protocol,
            Tally tally,
            double now,
            long nextId,
            RandomStream random,
            int count) {
        return new EngineState(
                time,
                stopped,
                protocol,
                tally.work,
                nextId,
                random.save(),
                statistics(tally, now),
                new long[count],
                new int[count],
                new int[count],
                new double[3 * count],
                new double[3 * count]);
    }

    static EngineState take(SimulationState state, double time, boolean stopped, ProtocolState protocol) {
        EngineState snapshot = blank(
                time, stopped, protocol, state.tally, state.now, state.nextId, state.random, state.population.size());
        int next = 0;
        for (long key : order(state)) {
            Particle particle = state.population.at((int) key);
            snapshot.id()[next] = particle.id;
            snapshot.species()[next] = particle.species.index;
            snapshot.structure()[next] = particle.structure == null ? -1 : particle.structure.index;
            write(snapshot.position(), next, particle.x, particle.y, particle.z);
            write(snapshot.origin(), next, particle.originX, particle.originY, particle.originZ);
            next++;
        }
        return snapshot;
    }

    /**
     * The living slots, in the low halves of sorted keys. For many particles the high halves follow a Z-order curve, so
     * that neighbours in space come to lie together in memory.
     */
    private static long[] order(SimulationState state) {
        long[] keys = new long[state.population.size()];
        for (int slot = 0, next = 0; next < keys.length; slot++) {
            Particle particle = state.population.at(slot);
            long place = 0;
            for (int bit = 0; bit < 30 && state.population.outgrowsCache(); bit++) {
                long cell = (long) (1023 * particle.get(bit % 3) / state.space.longestSide);
                place |= ((cell >> (bit / 3)) & 1) << bit;
            }
            if (particle.alive) {
                keys[next++] = (place << 32) | slot;
            }
        }
        Arrays.sort(keys);
        return keys;
    }

    private static void write(double[] points, int index, double x, double y, double z) {
        points[3 * index] = x;
        points[3 * index + 1] = y;
        points[3 * index + 2] = z;
    }

    static void loadTotals(EngineState snapshot, Tally tally, RandomStream random) {
        random.restore(snapshot.random());
        EngineStatistics totals = snapshot.statistics();
        for (int i = 0; i < tally.events.length; i++) {
            tally.events[i] = totals.events().getOrDefault(Tally.KINDS.get(i).label, 0L);
        }
        totals.speciesEvents().forEach(tally::restoreEvents);
        tally.work = snapshot.work();
        tally.blockedReactions = totals.blockedReactions();
        totals.reactions().forEach(tally::restoreReaction);
        totals.warnings().forEach(warning -> tally.warn(warning.id(), warning.message()));
        tally.particles.reset(totals.particleSeconds());
        tally.brownian.reset(totals.brownianSeconds());
    }

    static Position position(EngineState snapshot, int particle, Geometry geometry, Position out) {
        double[] all = snapshot.position();
        out.set(all[3 * particle], all[3 * particle + 1], all[3 * particle + 2]);
        int structure = snapshot.structure()[particle];
        out.structure = structure < 0 ? null : geometry.structures.get(structure);
        out.facet = 0;
        return out;
    }

    /** Fills a state that has just been cleared. */
    static void load(EngineState snapshot, SimulationState state) {
        loadTotals(snapshot, state.tally, state.random);
        state.nextId = snapshot.nextId();
        Position position = new Position();
        for (int i = 0; i < snapshot.id().length; i++) {
            Particle particle = state.add(
                    state.speciesTable.all.get(snapshot.species()[i]),
                    position(snapshot, i, state.geometry, position),
                    snapshot.id()[i]);
            particle.originX = snapshot.origin()[3 * i];
            particle.originY = snapshot.origin()[3 * i + 1];
            particle.originZ = snapshot.origin()[3 * i + 2];
        }
    }
}
