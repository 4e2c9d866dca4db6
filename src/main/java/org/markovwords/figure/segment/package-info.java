/**
 * Draws the segment in the lattice, with its letters and signs. A "crossing" is an edge or a
 * triangle that the segment passes through, and a "unit" is the side of a lattice square.
 */
@NullMarked
package org.markovwords.figure.segment;

import org.jspecify.annotations.NullMarked;
