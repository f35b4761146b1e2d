package org.rdsim.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The models that ship with rdsim, as {@code .rd} text. */
public final class ModelLibrary {
    private static final List<String> NAMES = List.of(
            "bar1",
            "berg-purcell",
            "calcium-nanodomain",
            "cdc42",
            "dimer-1d",
            "dimer-2d",
            "dimer-3d",
            "dna-search",
            "frap",
            "ligand-receptor",
            "mapk",
            "michaelis-menten",
            "min",
            "motors-at-tip",
            "nuclear-import",
            "pom1-cell",
            "pom1-cis",
            "pom1-trans",
            "receptor-noise",
            "reversible-binding",
            "synaptic-cleft");

    private ModelLibrary() {}

    /** In alphabetical order. */
    public static List<String> names() {
        return NAMES;
    }

    /** One sentence on the model; throws {@link IllegalArgumentException} if there is none of that name. */
    public static String summary(String name) {
        String text = text(name).orElseThrow(() -> new IllegalArgumentException("the library has no model " + name));
        return text.substring("#".length(), text.indexOf('\n')).strip();
    }

    /** The model's text, if there is one of that name. */
    public static Optional<String> text(String name) {
        if (!NAMES.contains(name)) {
            return Optional.empty();
        }
        try (InputStream in = Objects.requireNonNull(ModelLibrary.class.getResourceAsStream(name + ".rd"), name)) {
            return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
