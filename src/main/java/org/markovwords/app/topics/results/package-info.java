/** The numbers and matrices of an example, and the way in which any result is shown. */
@NullMarked
package org.markovwords.app.topics.results;

import org.jspecify.annotations.NullMarked;
