package org.markovwords.math.farey;

/** One or more equal turns in a row. */
public record Run(Turn turn, int length) {}
