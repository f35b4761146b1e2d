package org.rdsim.runtime.internal.state;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.SpeciesTable;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.geometry.Space;

/** A list of the particles whose shells are near a position, each once. */
public final class Nearby {
    private final Population population;
    private final Shells shells;
    private final ShellGauge gauge;
    private final IntList found = new IntList();

    private final Position point = new Position();
    private double[] gaps = new double[16];

    Nearby(Population population, Shells shells, Space space) {
        this.population = population;
        this.shells = shells;
        gauge = new ShellGauge(shells, space);
    }

    /** Lists those that a particle of this species at the position would see, within a gap of {@code reach}. */
    public void find(Position at, EngineSpecies species, double reach, @Nullable Particle ignored) {
        double radius = species.radius + reach;

        found.size = 0;
        shells.search(species, at, radius, found);
        keep(at, species, species.radius, reach, ignored);
    }

    /** As {@link #find}, round a mobile particle with no shell, which may then move by up to {@code reach}. */
    public void findAround(Particle particle, double reach) {
        found.size = 0;
        if (particle.species.layer < 0) {
            return;
        }
        NeighbourLists neighbourLists = shells.neighbourLists;
        if (!neighbourLists.read(particle) || !neighbourLists.holds(particle, particle, reach)) {
            neighbourLists.renew(particle, particle, 2 * reach, Double.POSITIVE_INFINITY);
        }
        shells.searchList(particle, particle, particle.species.radius + reach, found);
        if (found.size > 0) {
            keep(particle, null, particle.species.radius, reach, null);
        }
    }

    /** Lists all on surfaces whose shells hold a disk's centre, whoever sees them. */
    void findAllOver(Site site, SpeciesTable speciesTable) {
        point.set(site.center);

        found.size = 0;
        for (int layer = 0; layer < speciesTable.layers.size(); layer++) {
            if (speciesTable.layers.get(layer).dimension < 3) {
                shells.search(layer, point, 0, found);
            }
        }
        keep(point, null, 0, 0, null);
    }

    private void keep(
            Position at, @Nullable EngineSpecies viewer, double radius, double reach, @Nullable Particle ignored) {
        if (gaps.length < found.size) {
            gaps = new double[2 * found.size];
        }
        int kept = 0;
        for (int i = 0; i < found.size; i++) {
            Particle other = population.at(found.values[i]);
            if (other != ignored && (viewer == null || viewer.sees(other.species))) {
                gaps[kept] = gauge.gap(at, radius, other);
                found.values[kept] = other.slot;
                kept += gaps[kept] < reach ? 1 : 0;
            }
        }
        found.size = kept;
    }

    public int size() {
        return found.size;
    }

    public Particle get(int index) {
        return population.at(found.values[index]);
    }

    /** The gap to its shell when the list was made. */
    public double gap(int index) {
        return gaps[index];
    }
}
