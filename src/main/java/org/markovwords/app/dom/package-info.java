/**
 * The only code that touches the browser. It turns DOM events into the state's events, and writes
 * the panels' markup into the document.
 */
@NullMarked
package org.markovwords.app.dom;

import org.jspecify.annotations.NullMarked;
