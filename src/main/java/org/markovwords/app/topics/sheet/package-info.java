/** Problem sheets and their solutions, as LaTeX documents. */
@NullMarked
package org.markovwords.app.topics.sheet;

import org.jspecify.annotations.NullMarked;
