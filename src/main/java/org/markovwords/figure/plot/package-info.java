/** Plots with axes. */
@NullMarked
package org.markovwords.figure.plot;

import org.jspecify.annotations.NullMarked;
