/**
 * What the segments L_t and L̄_t cross in the lattice of unit squares cut by diagonals of slope −1.
 * All of it is decided in integers, and it is the one source of letters, signs and pictures.
 */
@NullMarked
package org.markovwords.math.lattice;

import org.jspecify.annotations.NullMarked;
