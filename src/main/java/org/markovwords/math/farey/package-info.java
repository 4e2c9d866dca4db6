/** Slopes, their paths in the Farey tree, and the walk that all the paper's trees share. */
@NullMarked
package org.markovwords.math.farey;

import org.jspecify.annotations.NullMarked;
