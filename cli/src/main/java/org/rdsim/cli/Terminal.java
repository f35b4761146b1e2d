package org.rdsim.cli;

/** What the user's terminal can show. */
public final class Terminal {
    private Terminal() {}

    /** Whether standard error is a terminal. Java cannot tell, so the launcher says. */
    public static boolean interactive() {
        return Boolean.getBoolean("rdsim.terminal") && !"dumb".equals(System.getenv("TERM"));
    }

    /** Whether standard error takes colours. */
    public static boolean color() {
        String refusal = System.getenv("NO_COLOR");
        return interactive() && (refusal == null || refusal.isEmpty());
    }
}
