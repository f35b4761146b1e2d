package org.rdsim.runtime.internal.state;

/** What a run counts, under the names that {@code run.json} gives. */
public enum EventKind {
    SINGLE("single"),
    PAIR("pair"),
    WALL_INTERACTION("wallInteraction"),
    PLANAR_SINGLE("planarSurfaceSingle"),
    PLANAR_PAIR("planarSurfacePair"),
    PLANAR_INTERACTION("planarSurfaceInteraction"),
    WEAK_INTERACTION("weakPlaneInteraction"),
    CLEFT_INTERACTION("cleftInteraction"),
    PLANAR_TRANSITION("planarSurfaceTransition"),
    PLANAR_TRANSITION_PAIR("planarSurfaceTransitionPair"),
    MIXED_PAIR_2D_3D("mixedPair2D3D"),
    CYLINDRICAL_SINGLE("cylindricalSurfaceSingle"),
    CYLINDRICAL_PAIR("cylindricalSurfacePair"),
    CYLINDRICAL_INTERACTION("cylindricalSurfaceInteraction"),
    CAP_INTERACTION("capInteraction"),
    DISK_SINGLE("diskSurfaceSingle"),
    MIXED_PAIR_1D_CAP("mixedPair1DCap"),
    SINK("cylindricalSurfaceSink"),
    INTERFACE("interfaceInteraction"),
    CURVED_SINGLE("curvedSurfaceSingle"),
    CURVED_PAIR("curvedSurfacePair"),
    CURVED_INTERACTION("curvedSurfaceInteraction"),
    MULTI_STEP("multi"),
    COARSE_MOVE("coarseMove"),
    COARSE_REACTION("coarseReaction"),
    BURST("burst"),
    DECAY("decay"),
    BIRTH("birth");

    public final String label;

    EventKind(String label) {
        this.label = label;
    }
}
