package org.rdsim.compiler.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.compiler.internal.source.Span;

/** A value as written. */
public sealed interface Expr {
    Span span();

    /** The values directly inside this one. A function's or a unit's name is not among them. */
    default List<Expr> parts() {
        return List.of();
    }

    /** A number. */
    record Literal(Span span, double value) implements Expr {}

    /** Text in quotes. */
    record Text(Span span, String value) implements Expr {}

    /** A name. */
    record Name(Span span, String text) implements Expr {}

    /** A function of its {@code parts}. */
    record Call(Span span, Name function, List<Expr> parts) implements Expr {}

    /** Values in round brackets: one is a group, three are a vector. */
    record Brackets(Span span, List<Expr> parts) implements Expr {}

    /** A value with its sign changed. */
    record Negation(Span span, Expr operand) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(operand);
        }
    }

    /** Values joined from the left, with one of {@code + - * /} between each two. */
    record Chain(Span span, List<Expr> parts, String operators) implements Expr {}

    /** A value raised to a power. */
    record Power(Span span, Expr base, Expr exponent) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(base, exponent);
        }
    }

    /** An amount followed by units. */
    record Measured(Span span, Expr amount, List<UnitPower> units) implements Expr {
        @Override
        public List<Expr> parts() {
            List<Expr> parts = new ArrayList<>(List.of(amount));
            for (UnitPower unit : units) {
                if (unit.exponent() != null) {
                    parts.add(unit.exponent());
                }
            }
            return parts;
        }
    }

    /** One unit after an amount. */
    record UnitPower(Name name, @Nullable Expr exponent) {}
}
