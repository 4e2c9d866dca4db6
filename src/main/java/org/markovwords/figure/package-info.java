/**
 * A small scene model, the figures that are built in it, and its SVG and TikZ writers. Coordinates
 * are pixels, with y pointing down.
 */
@NullMarked
package org.markovwords.figure;

import org.jspecify.annotations.NullMarked;
