/** Buttons, formulas and values, set in HTML. */
@NullMarked
package org.markovwords.app.html;

import org.jspecify.annotations.NullMarked;
