/** Words in the free group on x, y, z, and Cohn words in p, q, r, with their trees. */
@NullMarked
package org.markovwords.math.words;

import org.jspecify.annotations.NullMarked;
