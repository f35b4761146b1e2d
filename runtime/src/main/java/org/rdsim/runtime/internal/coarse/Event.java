package org.rdsim.runtime.internal.coarse;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.geometry.Position;

/**
 * A reaction that is due within the step, unless a reactant has gone by then.
 *
 * @param other null unless two particles meet
 * @param contact null for a first-order reaction
 * @param side that of a membrane from which a bulk particle comes, or 0
 * @param stop where the particle's move ends in this reaction, if it does. Until then the particle stays at the start
 *     of the move, as one that is released is at once at the end of its own, which keeps detailed balance
 */
record Event(
        double time,
        Points points,
        int slot,
        @Nullable Points other,
        int otherSlot,
        @Nullable Contact contact,
        double side,
        @Nullable Position stop)
        implements Comparable<Event> {
    /** If so, the move must go on if the reaction does not happen. */
    boolean endsMove() {
        return stop != null;
    }

    @Override
    public int compareTo(Event later) {
        return Double.compare(time, later.time);
    }
}
