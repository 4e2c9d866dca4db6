package org.markovwords.markov;

import org.markovwords.arithmetic.Int;

/** A generalized Markov number m_t with its position label i_t. */
public record GmNumber(Int value, Label label) {}
