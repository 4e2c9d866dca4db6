/** The trees around a slope. */
@NullMarked
package org.markovwords.figure.tree;

import org.jspecify.annotations.NullMarked;
