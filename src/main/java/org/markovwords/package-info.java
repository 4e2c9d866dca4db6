/** The Java facade. It is the only package whose names are promised to stay. */
@NullMarked
package org.markovwords;

import org.jspecify.annotations.NullMarked;
