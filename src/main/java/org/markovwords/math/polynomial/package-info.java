/** The polynomials of a slope: those that count order ideals by size, and m_t in terms of k. */
@NullMarked
package org.markovwords.math.polynomial;

import org.jspecify.annotations.NullMarked;
