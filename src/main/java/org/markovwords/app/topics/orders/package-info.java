/** The table that compares a slope's results under the six permutations σ. */
@NullMarked
package org.markovwords.app.topics.orders;

import org.jspecify.annotations.NullMarked;
