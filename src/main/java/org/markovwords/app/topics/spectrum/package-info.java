/** The Lagrange constant of a slope. */
@NullMarked
package org.markovwords.app.topics.spectrum;

import org.jspecify.annotations.NullMarked;
