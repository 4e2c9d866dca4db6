/** The parameters k and σ, and what depends on them: numbers, sequences, fences and matrices. */
@NullMarked
package org.markovwords.markov;

import org.jspecify.annotations.NullMarked;
