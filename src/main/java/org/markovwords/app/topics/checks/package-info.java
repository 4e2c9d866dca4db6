/** The comparisons behind the tick. */
@NullMarked
package org.markovwords.app.topics.checks;

import org.jspecify.annotations.NullMarked;
