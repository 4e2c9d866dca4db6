/** The trees, and the place of a slope in them. */
@NullMarked
package org.markovwords.app.topics.trees;

import org.jspecify.annotations.NullMarked;
