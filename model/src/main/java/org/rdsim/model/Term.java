package org.rdsim.model;

/** One species of a sum, with its weight. */
public record Term(String species, int weight) {}
