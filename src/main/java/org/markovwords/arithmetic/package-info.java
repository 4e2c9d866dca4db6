/** Exact integers, 2×2 matrices and continued fractions. Nothing here knows of slopes. */
@NullMarked
package org.markovwords.arithmetic;

import org.jspecify.annotations.NullMarked;
