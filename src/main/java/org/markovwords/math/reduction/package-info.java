/**
 * The search for collisions that visits almost no solution. It cuts the trees into cones, in each
 * of which the logarithm of a number is nearly a linear form in two integers, and rules out a whole
 * pair of cones by reducing one lattice of dimension four. The lemmas that the comments cite are
 * those of docs/uniqueness.md.
 */
@NullMarked
package org.markovwords.math.reduction;

import org.jspecify.annotations.NullMarked;
