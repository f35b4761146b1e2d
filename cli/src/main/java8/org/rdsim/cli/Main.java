package org.rdsim.cli;

/** The jar's entry point. It alone is compiled for Java 8, so that an old Java can load it and be told what is wrong. */
final class Main {
    private Main() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        Class<?> rdsim;
        try {
            rdsim = Class.forName("org.rdsim.cli.Rdsim");
        } catch (UnsupportedClassVersionError tooOld) {
            System.err.println("rdsim: needs Java 17 or later, but " + System.getProperty("java.home") + " is Java "
                    + System.getProperty("java.version"));
            System.exit(3);
            return;
        }
        rdsim.getMethod("main", String[].class).invoke(null, (Object) arguments);
    }
}
