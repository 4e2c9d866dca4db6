/** The tick, which says that the paper's theorems were tested on the current input. */
@NullMarked
package org.markovwords.app.topics.checks;

import org.jspecify.annotations.NullMarked;
