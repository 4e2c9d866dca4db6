/** The fence poset. */
@NullMarked
package org.markovwords.app.topics.fence;

import org.jspecify.annotations.NullMarked;
