/** The fence poset. */
@NullMarked
package org.markovwords.figure.fence;

import org.jspecify.annotations.NullMarked;
