/** From numbers, triples and words back to slopes, and across many slopes at once. */
@NullMarked
package org.markovwords.math.search;

import org.jspecify.annotations.NullMarked;
