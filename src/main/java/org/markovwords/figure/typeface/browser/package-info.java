/** The twin that TeaVM compiles in place of the class that reads the font files. */
@NullMarked
package org.markovwords.figure.typeface.browser;

import org.jspecify.annotations.NullMarked;
