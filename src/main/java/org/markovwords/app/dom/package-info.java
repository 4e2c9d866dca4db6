/** The DOM: events become changes of the link, and panels' markup goes into the page. */
@NullMarked
package org.markovwords.app.dom;

import org.jspecify.annotations.NullMarked;
