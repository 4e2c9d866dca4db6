/** The state of the page, which is a link: typed keys, and the text that holds them. */
@NullMarked
package org.markovwords.app.link;

import org.jspecify.annotations.NullMarked;
