/** The exports of a whole example. */
@NullMarked
package org.markovwords.app.topics.example;

import org.jspecify.annotations.NullMarked;
