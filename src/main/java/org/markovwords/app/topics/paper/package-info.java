/** The Paper view: each result of the paper, with its instance for the current input. */
@NullMarked
package org.markovwords.app.topics.paper;

import org.jspecify.annotations.NullMarked;
