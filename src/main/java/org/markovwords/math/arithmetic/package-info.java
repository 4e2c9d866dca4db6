/** Exact integers, 2×2 matrices and continued fractions. Nothing here knows of slopes. */
@NullMarked
package org.markovwords.math.arithmetic;

import org.jspecify.annotations.NullMarked;
