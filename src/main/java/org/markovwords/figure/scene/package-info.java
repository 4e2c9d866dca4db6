/** The model of a picture, and its SVG and TikZ writers. */
@NullMarked
package org.markovwords.figure.scene;

import org.jspecify.annotations.NullMarked;
