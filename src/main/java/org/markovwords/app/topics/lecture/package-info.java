/** A lecture on one slope: its storyboard, and the stage and the slides that show it. */
@NullMarked
package org.markovwords.app.topics.lecture;

import org.jspecify.annotations.NullMarked;
