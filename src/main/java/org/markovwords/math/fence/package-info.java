/** A fence element by element: its order ideals, its Hasse diagram and its snake graph. */
@NullMarked
package org.markovwords.math.fence;

import org.jspecify.annotations.NullMarked;
