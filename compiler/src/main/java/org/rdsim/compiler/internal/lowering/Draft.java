package org.rdsim.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rdsim.compiler.internal.syntax.Statement;
import org.rdsim.model.Action;
import org.rdsim.model.Model;
import org.rdsim.model.Observer;
import org.rdsim.model.Provenance;
import org.rdsim.model.Reaction;
import org.rdsim.model.Recording;
import org.rdsim.model.Region;
import org.rdsim.model.RunSettings;
import org.rdsim.model.Species;
import org.rdsim.model.Stage;
import org.rdsim.model.StopCondition;
import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;
import org.rdsim.model.World;

/** The parts of a model that have compiled so far. Stand-ins fill in for a missing world or run. */
public final class Draft {
    final Drafted<Surface> surfaces = new Drafted<>();
    final Drafted<Region> regions = new Drafted<>();
    final Drafted<Species> species = new Drafted<>();
    final Drafted<Reaction> reactions = new Drafted<>();
    final Drafted<Action.Add> initial = new Drafted<>();
    final Drafted<Stage> stages = new Drafted<>();
    final List<Drafted<Action>> actions = new ArrayList<>();
    final Drafted<StopCondition> stops = new Drafted<>();
    final Drafted<Observer> observers = new Drafted<>();
    /** The one statement of each kind that a model has only once, such as {@code world}. */
    final Map<String, Statement> singles = new HashMap<>();
    /** Statements that were drafted with a stand-in for a wrong value. */
    final Set<Statement> unsound = Collections.newSetFromMap(new IdentityHashMap<>());

    World world = new World(new Vector3(1, 1, 1), Collections.nCopies(3, World.Boundary.PERIODIC), World.Exclusion.ALL);
    boolean hasWorld;
    RunSettings run = new RunSettings(1, null, null, 1);
    boolean hasRun;
    Recording recording = Recording.NOTHING;

    public Drafted<Reaction> reactions() {
        return reactions;
    }

    /** Throws {@link InvalidModelException} if the draft breaks a rule. */
    public Model toModel(Provenance provenance) {
        return new Model(
                provenance,
                // A world with no size keeps the rules from judging lengths against the stand-in.
                hasWorld ? world : new World(Vector3.ZERO, world.boundary(), world.exclusion()),
                surfaces.items(),
                regions.items(),
                species.items(),
                reactions.items(),
                initial.items(),
                stages.items(),
                stops.items(),
                observers.items(),
                recording,
                run);
    }
}
