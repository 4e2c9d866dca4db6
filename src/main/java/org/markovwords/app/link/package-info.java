/** Links: typed keys and their values, and how they are read from and written to an address. */
@NullMarked
package org.markovwords.app.link;

import org.jspecify.annotations.NullMarked;
