/** The typeface that the page and its pictures carry: STIX Two, cut to the characters in use. */
@NullMarked
package org.markovwords.figure.typeface;

import org.jspecify.annotations.NullMarked;
