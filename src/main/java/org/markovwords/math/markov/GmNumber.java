package org.markovwords.math.markov;

import org.markovwords.math.arithmetic.Int;

/** A generalized Markov number m_t with its position label i_t. */
public record GmNumber(Int value, Label label) {}
