package org.rdsim.editor.internal.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.rdsim.editor.internal.index.Occurrence;
import org.rdsim.editor.internal.workspace.Document;
import org.rdsim.editor.internal.workspace.Positions;

/** Semantic tokens: what only the compiler can tell, such as whether {@code L} is a param or a litre. */
public final class Highlights {
    private static final List<String> TYPES =
            List.of("variable", "parameter", "class", "struct", "event", "property", "enumMember", "type", "function");

    private Highlights() {}

    public static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, List.of("declaration"));
    }

    public static SemanticTokens of(Document document) {
        List<Occurrence> names = document.names().all().stream()
                .filter(name -> name.span().file().equals(document.file()))
                .sorted(Comparator.comparingInt(name -> name.span().start()))
                .toList();
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Occurrence name : names) {
            Position here = Positions.position(document.file(), name.span().start());
            int lines = here.getLine() - previous.getLine();
            data.add(lines);
            data.add(here.getCharacter() - (lines == 0 ? previous.getCharacter() : 0));
            data.add(name.span().end() - name.span().start());
            data.add(TYPES.indexOf(type(name.role())));
            data.add(name.declares() ? 1 : 0);
            previous = here;
        }
        return new SemanticTokens(data);
    }

    private static String type(Occurrence.Role role) {
        return switch (role) {
            case PARAM -> "variable";
            case LOOP_VARIABLE -> "parameter";
            case SPECIES -> "class";
            case PLACE -> "struct";
            case REACTION, OBSERVER -> "event";
            case FIELD -> "property";
            case WORD, CONSTANT -> "enumMember";
            case UNIT -> "type";
            case FUNCTION -> "function";
        };
    }
}
