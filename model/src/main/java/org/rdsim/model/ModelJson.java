package org.rdsim.model;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;

/** A model as JSON, in the format that {@code schemas/model.schema.json} describes. */
public final class ModelJson {
    private ModelJson() {}

    /** Writes the model and flushes {@code out}, which stays open. */
    public static void write(Model model, Writer out) throws IOException {
        new ModelWriter(out).write(model);
        out.write('\n');
        out.flush();
    }

    /**
     * Reads a model to the end of {@code in}, which stays open.
     *
     * @throws InvalidModelException if the text is not a model that this release reads, or the model breaks a rule
     * @throws IOException if {@code in} itself fails
     */
    public static Model read(Reader in) throws IOException {
        return new ModelReader(in).read();
    }
}
