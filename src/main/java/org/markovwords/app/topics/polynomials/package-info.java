/** The rank polynomials, and m_t as a polynomial in k. */
@NullMarked
package org.markovwords.app.topics.polynomials;

import org.jspecify.annotations.NullMarked;
