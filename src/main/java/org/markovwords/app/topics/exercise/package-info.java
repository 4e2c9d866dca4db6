/** A walk along the segment that asks for each letter or sign before it shows it. */
@NullMarked
package org.markovwords.app.topics.exercise;

import org.jspecify.annotations.NullMarked;
