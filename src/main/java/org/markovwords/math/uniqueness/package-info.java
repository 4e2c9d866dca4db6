/** Chooses between the two searches for collisions, and holds the limits on their work. */
@NullMarked
package org.markovwords.math.uniqueness;

import org.jspecify.annotations.NullMarked;
