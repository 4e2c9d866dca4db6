/** Writes results as text: plain, LaTeX, JSON, the syntax of algebra systems, and markup. */
@NullMarked
package org.markovwords.text.notation;

import org.jspecify.annotations.NullMarked;
