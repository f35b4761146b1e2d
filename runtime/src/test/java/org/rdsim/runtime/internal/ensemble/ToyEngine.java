package org.rdsim.runtime.internal.ensemble;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Model;
import org.rdsim.runtime.internal.engine.Engine;
import org.rdsim.runtime.internal.engine.EngineState;
import org.rdsim.runtime.internal.engine.EngineStatistics;
import org.rdsim.runtime.internal.engine.ParticleVisitor;
import org.rdsim.runtime.internal.engine.ProtocolState;
import org.rdsim.runtime.internal.engine.ReactionListener;
import org.rdsim.runtime.internal.greens.RandomStream;
import org.rdsim.runtime.internal.state.SpeciesEvent;
import org.rdsim.runtime.internal.state.Warning;
import org.rdsim.runtime.results.ReactionCount;

/**
 * Particles that jump about a cube of 1 µm and change species, a thousand times a second. As in the real engine, each
 * visit and checkpoint changes what follows, so a driver that makes other calls gets other results.
 */
final class ToyEngine implements Engine {
    /** Called before each event. */
    interface Watcher {
        void event(Model model, long run, long work);
    }

    private static final int PARTICLES = 8;

    private final Model model;
    private final Watcher watcher;
    private int[] species = new int[PARTICLES];
    private long run;
    private long state;
    private long work;
    private double time;
    private @Nullable ReactionListener listener;

    private ToyEngine(Model model, Watcher watcher) {
        this.model = model;
        this.watcher = watcher;
    }

    static Engines watchedBy(Watcher watcher) {
        return (model, settings) -> () -> new ToyEngine(model, watcher);
    }

    private double uniform() {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (double) (state >>> 11) * 0x1p-53;
    }

    @Override
    public void start(long seed, long number) {
        run = number;
        state = new SplittableRandom(seed * 1_000_003 + number).nextLong();
        work = 0;
        time = 0;
        Arrays.fill(species, 0);
    }

    @Override
    public boolean advance(double until, long workLimit) {
        while (!stopped() && (double) (work + 1) * 1e-3 <= until * (1 + 1e-9)) {
            if (work >= workLimit) {
                return false;
            }
            watcher.event(model, run, work);
            time = (double) ++work * 1e-3;
            int particle = (int) (uniform() * PARTICLES);
            species[particle] ^= 1;
            if (listener != null) {
                long[] id = {particle};
                listener.reacted(time, species[particle] ^ 1, uniform(0), uniform(1), uniform(2), id, id);
            }
        }
        time = stopped() ? time : until;
        return true;
    }

    private double uniform(long which) {
        return new SplittableRandom(state + which).nextDouble() * 1e-6;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public boolean stopped() {
        return !model.stops().isEmpty() && count(0) <= model.stops().get(0).value();
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public int count(int which) {
        int second = Arrays.stream(species).sum();
        return which == 1 ? second : PARTICLES - second;
    }

    @Override
    public void visit(ParticleVisitor visitor) {
        uniform();
        for (int id = 0; id < PARTICLES; id++) {
            visitor.particle(
                    id,
                    species[id],
                    -1,
                    uniform(4L * id),
                    uniform(4L * id + 1),
                    uniform(4L * id + 2),
                    time * uniform(3));
        }
    }

    @Override
    public EngineState checkpoint() {
        uniform();
        byte[] random = ByteBuffer.wrap(new RandomStream(0, 0).save())
                .putLong(state)
                .putLong(run)
                .array();
        double[] places = new double[3 * PARTICLES];
        return new EngineState(
                time,
                stopped(),
                ProtocolState.after(0),
                work,
                PARTICLES,
                random,
                statistics(),
                new long[PARTICLES],
                species.clone(),
                IntStream.generate(() -> -1).limit(PARTICLES).toArray(),
                places,
                places);
    }

    @Override
    public void restore(EngineState saved) {
        state = ByteBuffer.wrap(saved.random()).getLong(0);
        run = ByteBuffer.wrap(saved.random()).getLong(8);
        time = saved.time();
        work = saved.work();
        species = saved.species().clone();
    }

    @Override
    public EngineStatistics statistics() {
        return new EngineStatistics(
                Map.of("jump", work),
                Map.of(new SpeciesEvent(0, "jump"), work),
                PARTICLES * time,
                time * uniform(9) * 1e6,
                work / 7,
                Map.of(1, new ReactionCount(work, work / 7)),
                work > 10 && run % 2 == 0 ? List.of(new Warning("even", "the run is even")) : List.of());
    }

    @Override
    public void listen(@Nullable ReactionListener next) {
        listener = next;
    }
}
