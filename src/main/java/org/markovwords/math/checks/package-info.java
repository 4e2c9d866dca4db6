/** The paper's theorems as comparisons between routes that are computed apart. */
@NullMarked
package org.markovwords.math.checks;

import org.jspecify.annotations.NullMarked;
