package org.rdsim.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The points of a sweep: every combination of the values given, with the last param changing fastest. */
record Sweep(List<String> names, List<List<String>> points) {
    private static final int MOST_POINTS = 100_000;

    static Sweep parse(List<String> options) {
        Map<String, String> axes = ModelOptions.assignments("--sweep", options);
        List<List<String>> points = List.of(List.of());
        for (Map.Entry<String, String> axis : axes.entrySet()) {
            List<String> values = split(axis.getValue());
            if (values.contains("")) {
                throw CommandFailure.wrongCall(
                        "--sweep " + axis.getKey() + " has an empty value; write it as NAME=1/s,2/s");
            }
            if ((long) points.size() * values.size() > MOST_POINTS) {
                throw CommandFailure.wrongCall("this sweep is past the limit of 100,000 points");
            }
            points = points.stream()
                    .flatMap(point -> values.stream()
                            .map(value -> Stream.concat(point.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return new Sweep(List.copyOf(axes.keySet()), points);
    }

    /** Commas inside brackets belong to a vector or a function. */
    private static List<String> split(String list) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < list.length(); at++) {
            char next = list.charAt(at);
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            if (next == ',' && depth == 0) {
                values.add(list.substring(start, at).strip());
                start = at + 1;
            }
        }
        values.add(list.substring(start).strip());
        return values;
    }

    /** Such as {@code k=2/s n=5}. */
    static String label(List<String> names, List<String> values) {
        return IntStream.range(0, names.size())
                .mapToObj(index -> names.get(index) + "=" + values.get(index))
                .collect(Collectors.joining(" "));
    }
}
