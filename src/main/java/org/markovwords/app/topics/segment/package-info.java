/** The segment in the lattice, with its word and its signs. */
@NullMarked
package org.markovwords.app.topics.segment;

import org.jspecify.annotations.NullMarked;
