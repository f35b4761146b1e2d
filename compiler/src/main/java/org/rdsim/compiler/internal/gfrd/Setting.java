package org.rdsim.compiler.internal.gfrd;

/** A formula at a place that fixes the unit of its number. */
record Setting(Formula formula, Unit unit, int line) {}
