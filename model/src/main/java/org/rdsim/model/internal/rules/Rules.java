package org.rdsim.model.internal.rules;

import java.util.BitSet;
import java.util.List;
import org.rdsim.model.Fault;
import org.rdsim.model.Model;

/** Runs the rules, in an order that lets each pass over what an earlier one has found at fault. */
public final class Rules {
    private Rules() {}

    /** Why the draft is not a model; empty if it is one. */
    public static List<Fault> errors(Draft draft) {
        Catalog catalog = new Catalog(draft, new Faults());
        ProvenanceRule.check(draft.provenance, catalog.faults);
        WorldRule.check(catalog);
        NameRule.check(catalog);
        RegionRule.check(catalog);
        SpeciesRule.check(catalog);
        SurfaceShapeRule.check(catalog);

        Scene scene = new Scene(catalog);
        if (!draft.surfaces.isEmpty()) {
            WithinWorldRule.check(scene);
            FaceCrossingRule.check(scene);
            SeamRule.check(scene);
            CylinderOverlapRule.check(scene);
            CylinderFaceRule.check(scene);
            DiskRule.check(scene);
        }
        PeriodRule.check(scene);

        List<List<Draft.Step>> batches = draft.batches();
        BitSet runnable = ReactionShapeRule.check(catalog);
        Sites sites = new Sites(scene);
        PairingRule.check(catalog, sites, runnable);
        ReachRule.check(catalog, sites, runnable);
        OpenSideRule.check(scene, sites, runnable);
        InfiniteRateRule.check(catalog, sites, runnable, ProtocolRule.check(catalog, batches));

        AddRule.check(scene, batches);
        ObserverRule.check(catalog);
        ObserverNameRule.check(catalog);
        RunRule.check(catalog);
        return catalog.faults.list();
    }

    public static List<Fault> warnings(Model model) {
        Catalog catalog = new Catalog(Draft.of(model), new Faults());
        new AbsentSpeciesWarning(model, catalog.faults).check();
        IdleReactionWarning.check(catalog);
        CrowdingWarning.check(new Scene(catalog));
        ResultWarning.check(catalog.draft, catalog.faults);
        return catalog.faults.list();
    }
}
