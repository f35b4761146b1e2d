package org.rdsim.runtime.internal.output;

import java.util.List;

/** Rows as RFC 4180 has them. */
public final class Csv {
    private Csv() {}

    /** Quotes a name where needed, and keeps a spreadsheet from taking it for a formula. */
    public static String cell(String name) {
        String text = !name.isEmpty() && "=+-@\t\r".indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
        boolean plain =
                text.indexOf(',') < 0 && text.indexOf('"') < 0 && text.indexOf('\n') < 0 && text.indexOf('\r') < 0;
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    public static void header(Text text, List<String> names) {
        for (int index = 0; index < names.size(); index++) {
            text.add(index == 0 ? "" : ",").add(cell(names.get(index)));
        }
        endRow(text);
    }

    /** A row of {@code counts.csv} or {@code runs.csv}. */
    public static void sample(Text text, long run, double time, double[] values) {
        text.whole(run).add(',').number(time);
        for (double value : values) {
            text.add(',').number(value);
        }
        endRow(text);
    }

    public static void endRow(Text text) {
        text.add('\r').add('\n');
    }
}
