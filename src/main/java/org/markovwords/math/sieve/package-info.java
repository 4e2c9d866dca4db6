/**
 * The search for collisions that visits every solution in a range, and so can count them. It sieves
 * the numbers by their approximate sizes and then by residues, and compares exactly what is left.
 */
@NullMarked
package org.markovwords.math.sieve;

import org.jspecify.annotations.NullMarked;
