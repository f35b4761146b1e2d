package org.rdsim.runtime.internal.state;

/** One kind of event, by its label, of the species with this index. */
public record SpeciesEvent(int species, String kind) implements Comparable<SpeciesEvent> {
    @Override
    public int compareTo(SpeciesEvent other) {
        return species != other.species ? Integer.compare(species, other.species) : kind.compareTo(other.kind);
    }
}
