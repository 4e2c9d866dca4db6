/** The Cohn word, and the way from the completed word to the Cohn matrix. */
@NullMarked
package org.markovwords.app.topics.cohn;

import org.jspecify.annotations.NullMarked;
