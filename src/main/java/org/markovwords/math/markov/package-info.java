/** The parameters k and σ, and what depends on them: numbers, sequences, fences and matrices. */
@NullMarked
package org.markovwords.math.markov;

import org.jspecify.annotations.NullMarked;
