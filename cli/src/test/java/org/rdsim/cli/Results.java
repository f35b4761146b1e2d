package org.rdsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Reads a results folder as a user's script would. */
record Results(Path folder) {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    /** The names of the result files. */
    List<String> names() throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            return walk.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .filter(name -> !name.matches("(.*/)?(checkpoint|slurm)/.*"))
                    .sorted()
                    .toList();
        }
    }

    String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** The length and checksum of each result file, without the timings. */
    Map<String, String> fingerprints() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (String name : names()) {
            byte[] bytes = name.endsWith("run.json")
                    ? text(name).replaceAll("\"(cpu|wall)Seconds\": [^,]+", "").getBytes(StandardCharsets.UTF_8)
                    : Files.readAllBytes(folder.resolve(name));
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            files.put(name, bytes.length + ":" + checksum.getValue());
        }
        return files;
    }

    JsonObject json(String name) throws IOException {
        return JsonParser.parseString(text(name)).getAsJsonObject();
    }

    String status() throws IOException {
        return json("run.json").get("status").getAsString();
    }

    /** Throws if a row has too few or too many cells. */
    List<NamedCsvRecord> rows(String name) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve(name))) {
            return csv.stream().toList();
        }
    }

    List<String> column(String name, String column) throws IOException {
        return rows(name).stream().map(row -> row.getField(column)).toList();
    }

    double[] numbers(String name, String column) throws IOException {
        return column(name, column).stream().mapToDouble(Double::parseDouble).toArray();
    }

    /** How a document breaks the schema of the format that it names. */
    static List<?> schemaFaults(String json) throws IOException {
        Matcher format = Pattern.compile("\\{\\s*\"format\": ?\"rdsim-(\\w+)\",\\s*\"version\"")
                .matcher(json);
        assertTrue(format.lookingAt(), "it does not start with its format and version");
        return SCHEMAS.getSchema(Files.readString(Path.of("../schemas", format.group(1) + ".schema.json")))
                .validate(json, InputFormat.JSON);
    }

    /** Each JSON file meets its schema, and each table has whole rows. */
    Results valid() throws IOException {
        for (String name : names()) {
            if (name.endsWith(".json")) {
                assertEquals(List.of(), schemaFaults(text(name)), name);
            } else if (name.endsWith(".csv")) {
                rows(name);
                assertTrue(text(name).endsWith("\r\n"), name);
            }
        }
        return this;
    }
}
