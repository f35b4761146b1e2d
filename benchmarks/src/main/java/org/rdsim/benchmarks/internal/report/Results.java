package org.rdsim.benchmarks.internal.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.regression.SimpleRegression;
import org.rdsim.benchmarks.internal.timing.Row;
import org.rdsim.benchmarks.internal.timing.Timing;

/** Every row measured, in the order of the tables. */
public record Results(String machine, List<Row> rows) {
    public static final String SIZE = "size";
    public static final String THOUSAND = "a thousand";
    public static final String MILLION = "a million";
    public static final String ENSEMBLE = "ensemble";
    public static final String ONE_THREAD = "one thread";
    public static final String TWO_THREADS = "two threads";
    public static final String QUICK_DIMERS = "quick-dimers";
    public static final String WHOLE_POM1 = "pom1-whole";

    private static final Gson GSON = new GsonBuilder().setPrettyPrinting().create();

    public static Results read(Path file) throws IOException {
        try {
            Results results = GSON.fromJson(Utf8.read(file), Results.class);
            if (results == null || results.rows() == null) {
                throw new IOException(file + " holds no results");
            }
            return results;
        } catch (JsonParseException e) {
            throw new IOException(file + " is not a file of results", e);
        }
    }

    public void write(Path file) throws IOException {
        Files.writeString(file, GSON.toJson(this) + "\n");
    }

    Optional<Row> row(String id) {
        return rows.stream().filter(row -> row.id().equals(id)).findFirst();
    }

    /** A simulator's costs over a series, against the number of particles. */
    List<Point> curve(String series, String simulator) {
        List<Point> points = new ArrayList<>();
        for (Row row : rows) {
            Optional<Timing> timing = row.series().equals(series) ? row.best(simulator) : Optional.empty();
            timing.ifPresent(
                    found -> points.add(new Point(row.particles(), found.cost().value())));
        }
        return points;
    }

    /** The least-squares slope of log cost against log number; NaN for fewer than two points. */
    static double exponent(List<Point> curve) {
        SimpleRegression line = new SimpleRegression();
        curve.forEach(point -> line.addData(Math.log(point.particles()), Math.log(point.cost())));
        return line.getSlope();
    }

    record Point(double particles, double cost) {}
}
