/** The panels of the page, as functions from a link to markup. They compute no mathematics. */
@NullMarked
package org.markovwords.app.view;

import org.jspecify.annotations.NullMarked;
