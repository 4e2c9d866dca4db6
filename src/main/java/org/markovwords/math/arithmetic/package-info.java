/** Exact integers, 2×2 matrices and continued fractions. None of it depends on slopes. */
@NullMarked
package org.markovwords.math.arithmetic;

import org.jspecify.annotations.NullMarked;
