/** The guide: an essay in ten steps, each with a figure that follows the input. */
@NullMarked
package org.markovwords.app.topics.guide;

import org.jspecify.annotations.NullMarked;
