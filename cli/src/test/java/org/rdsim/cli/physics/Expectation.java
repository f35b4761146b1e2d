package org.rdsim.cli.physics;

import java.util.ArrayList;
import java.util.List;
import static org.junit.jupiter.api.Assertions.assertEquals;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.stat.descriptive.StreamingStatistics;
/** A line {@code # expect [sd] COLUMN at T | from T to T = VALUE [within X%]}, where X is the error of the theory. */
record Expectation(String text, boolean spread, String column, double start, double end, double value, double slack) {
    private static final Pattern LINE = Pattern.compile("(?m)^# expect (sd )?(\\S+) (?:at|from) (\\S+)(?: to (\\S+))? = (\\S+)(?: within (\\S+)%)?$");
    private static final double STANDARD_ERRORS = 4;

    static List<Expectation> allIn(String model) {
        List<Expectation> all = new ArrayList<>();
        for (Matcher line = LINE.matcher(model); line.find(); ) {
            all.add(new Expectation(
                    line.group(),
                    line.group(1) != null,
                    line.group(2),
                    Double.parseDouble(line.group(3)),
                    Double.parseDouble(line.group(line.group(4) == null ? 3 : 4)),
                    Double.parseDouble(line.group(5)),
                    line.group(6) == null ? 0 : Double.parseDouble(line.group(6)) / 100));
        }
        return all;
    }

    /** Holds the rows of {@code counts.csv} to this line, allowing a relative error {@code moreSlack} besides. */
    void verify(List<String[]> rows, int runs, double moreSlack) {
        int index = List.of(rows.get(0)).indexOf(column);
        double[] sums = new double[runs];
        int samples = 0;
        for (String[] row : rows.subList(1, rows.size())) {
            double time = Double.parseDouble(row[1]);
            if (time >= start * (1 - 1e-9) && time <= end * (1 + 1e-9)) {
                sums[Integer.parseInt(row[0])] += Double.parseDouble(row[index]);
                samples++;
            }
        }
        StreamingStatistics perRun = new StreamingStatistics();
        for (double sum : sums) {
            perRun.addValue(sum * runs / samples);
        }
        double error = perRun.getStandardDeviation() / Math.sqrt(spread ? 2.0 * runs : runs);
        double allowed = STANDARD_ERRORS * error + (slack + moreSlack + 1e-5) * Math.abs(value);
        assertEquals(value, spread ? perRun.getStandardDeviation() : perRun.getMean(), allowed, text);
    }
}
