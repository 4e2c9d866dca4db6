/** Decides where work runs, on the page's thread or in a worker, and which answers still count. */
@NullMarked
package org.markovwords.app.work;

import org.jspecify.annotations.NullMarked;
