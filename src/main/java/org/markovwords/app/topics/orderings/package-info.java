/** Aigner's three statements about the order of the numbers, tried for any k. */
@NullMarked
package org.markovwords.app.topics.orderings;

import org.jspecify.annotations.NullMarked;
