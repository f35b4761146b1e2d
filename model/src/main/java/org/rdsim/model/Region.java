package org.rdsim.model;

/** A part of space for placing and counting. Particles do not feel it, and it does not wrap at periodic walls. */
public sealed interface Region {
    String name();

    /** A block, with {@code from} below {@code to} on every axis. */
    record Block(String name, Vector3 from, Vector3 to) implements Region {}

    /** A ball. */
    record Ball(String name, Vector3 center, double radius) implements Region {}
}
