/** The segment in the lattice, with its letters and signs. */
@NullMarked
package org.markovwords.figure.segment;

import org.jspecify.annotations.NullMarked;
