package org.rdsim.runtime.internal.state;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.results.ReactionCount;

/** A run's totals. */
public final class Tally {
    public static final List<EventKind> KINDS = List.of(EventKind.values());

    public final long[] events = new long[EventKind.values().length];
    public final Exposure particles = new Exposure();
    public final Exposure brownian = new Exposure();
    public long work;

    /** The blocks of all reactions, and the particles that a {@code convert} left as they were. */
    public long blockedReactions;

    private final Set<Warning> warnings = new TreeSet<>();
    /** For each species in turn, its events of each kind. */
    private long[] speciesEvents = new long[0];

    private long[] fired = new long[0];
    private long[] blocked = new long[0];

    /** A number of particles, integrated over time. */
    public static final class Exposure {
        private int level;
        private double changedAt;
        private double seconds;

        public void change(int by, double now) {
            seconds = secondsAt(now);
            changedAt = now;
            level += by;
        }

        public double secondsAt(double now) {
            return seconds + level * (now - changedAt);
        }

        /** Starts at time 0 with no particle and this much on the books. */
        public void reset(double soFar) {
            level = 0;
            changedAt = 0;
            seconds = soFar;
        }

        void rebase(double origin) {
            changedAt -= origin;
        }
    }

    @SuppressWarnings("EnumOrdinal") // Totals are stored by label.
    public void count(EventKind event) {
        events[event.ordinal()]++;
        work++;
    }

    /** Counts an event of a particle's domain. */
    @SuppressWarnings("EnumOrdinal")
    public void count(EventKind event, EngineSpecies species) {
        count(event);
        int at = species.index * KINDS.size() + event.ordinal();
        makeRoomForEvents(at);
        speciesEvents[at]++;
    }

    private void makeRoomForEvents(int at) {
        if (at >= speciesEvents.length) {
            speciesEvents = Arrays.copyOf(speciesEvents, at + at / 2 + KINDS.size());
        }
    }

    /** Those that never happened are left out. */
    public Map<SpeciesEvent, Long> speciesEvents() {
        Map<SpeciesEvent, Long> counts = new TreeMap<>();
        for (int at = 0; at < speciesEvents.length; at++) {
            if (speciesEvents[at] > 0) {
                counts.put(new SpeciesEvent(at / KINDS.size(), KINDS.get(at % KINDS.size()).label), speciesEvents[at]);
            }
        }
        return counts;
    }

    public void restoreEvents(SpeciesEvent event, long count) {
        for (int kind = 0; kind < KINDS.size(); kind++) {
            if (KINDS.get(kind).label.equals(event.kind())) {
                makeRoomForEvents(event.species() * KINDS.size() + kind);
                speciesEvents[event.species() * KINDS.size() + kind] = count;
            }
        }
    }

    /** Counts many events of the coarse engine, whose moves are a tenth of the work of others. */
    @SuppressWarnings("EnumOrdinal")
    public void count(EventKind event, int times) {
        events[event.ordinal()] += times;
        work += 1 + times / 10;
    }

    /** Counts an attempt at the reaction with this index in the model. The loss at a wall, -1, is no reaction. */
    public void countReaction(int reaction, boolean happened) {
        if (reaction >= 0) {
            makeRoomFor(reaction);
            (happened ? fired : blocked)[reaction]++;
            blockedReactions += happened ? 0 : 1;
        }
    }

    private void makeRoomFor(int reaction) {
        if (reaction >= fired.length) {
            fired = Arrays.copyOf(fired, 2 * reaction + 1);
            blocked = Arrays.copyOf(blocked, fired.length);
        }
    }

    /** By index in the model; reactions that were never due are left out. */
    public Map<Integer, ReactionCount> reactions() {
        Map<Integer, ReactionCount> counts = new TreeMap<>();
        for (int reaction = 0; reaction < fired.length; reaction++) {
            if (fired[reaction] + blocked[reaction] > 0) {
                counts.put(reaction, new ReactionCount(fired[reaction], blocked[reaction]));
            }
        }
        return counts;
    }

    public void restoreReaction(int reaction, ReactionCount count) {
        makeRoomFor(reaction);
        fired[reaction] = count.fired();
        blocked[reaction] = count.blocked();
    }

    /**
     * Raises a {@link Warning} for this run, which the command prints and {@code run.json} records. Raising it again
     * changes nothing.
     */
    public void warn(String id, String message) {
        warnings.add(new Warning(id, message));
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    public void clear() {
        warnings.clear();
        Arrays.fill(fired, 0);
        Arrays.fill(blocked, 0);
        Arrays.fill(events, 0);
        Arrays.fill(speciesEvents, 0);
        particles.reset(0);
        brownian.reset(0);
        work = 0;
        blockedReactions = 0;
    }
}
