package org.rdsim.runtime.internal.state;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.SpeciesTable;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Structure;

/** The particles of species that live in the same dimension and see the same others. */
final class Layer {
    /** The widest leeway among equals, in mean spacings. */
    private static final double WIDEST = 0.6;

    final EngineSpecies species;

    /** The slots of its particles. */
    final IntList members = new IntList();

    final BallIndex index;

    /** A list ball with more leeway dates from when fewer saw it. */
    double tooWide = Double.POSITIVE_INFINITY;

    /** That of the last list ball made, as a first guess for a new particle; 0 before there is one. */
    double lastLeeway;

    private final Space space;
    private final double measure;
    private int mobile;
    private double widestLeeway;
    private int askedSinceMeasured;

    Layer(SpeciesTable speciesTable, int number, ListBalls balls, Population population, Space space) {
        this.space = space;
        species = speciesTable.layers.get(number);
        index = new BallIndex(this, speciesTable.viewCounts[number], balls, population, space);
        Set<Structure> homes = new LinkedHashSet<>();
        Set<BitSet> known = new HashSet<>();
        for (EngineSpecies member : speciesTable.all) {
            if (member.layer == number && known.add(member.homes)) {
                for (Structure structure : member.structures) {
                    homes.add(structure instanceof Site site ? site.filament() : structure);
                }
            }
        }
        double sum = species.dimension == 3 ? space.size.x * space.size.y * space.size.z : 0;
        for (Structure structure : homes) {
            sum += structure.measure();
        }
        measure = sum;
    }

    void clear() {
        members.size = 0;
        index.clear();
        tooWide = Double.POSITIVE_INFINITY;
        mobile = 0;
        lastLeeway = 0;
        askedSinceMeasured = 0;
    }

    void join(Particle particle) {
        particle.memberIndex = members.size;
        members.add(particle.slot);
        mobile += particle.species.mobile ? 1 : 0;
    }

    void leave(Particle particle, Population population) {

        int last = members.values[--members.size];
        members.values[particle.memberIndex] = last;
        population.at(last).memberIndex = particle.memberIndex;
        mobile -= particle.species.mobile ? 1 : 0;
        index.leave(particle);
    }

    /** The distance between its particles if they were evenly spread. */
    double spacing() {
        return Math.pow(measure / members.size, 1.0 / Math.max(1, species.dimension));
    }

    /** As {@link #spacing}, for a layer on membranes, and quicker. */
    double roughSpacing() {
        return Math.sqrt(measure / members.size);
    }

    /** Where the events that wider list balls save these particles cost as much in the lists of those that see them. */
    double widestLeeway(Layer[] all) {
        if (askedSinceMeasured++ % 64 == 0) {
            double readers = 0;
            for (int layer : species.seenLayers) {
                readers += all[layer].mobile;
            }
            double outnumbered = Math.pow(Math.max(1, members.size / readers), 1.0 / (species.dimension + 2));
            widestLeeway = Math.min(4 * space.longestSide, WIDEST * spacing() * outnumbered);
            tooWide = 2 * widestLeeway + 20 * species.lookout + 4 * species.radius;
        }
        return widestLeeway;
    }
}
