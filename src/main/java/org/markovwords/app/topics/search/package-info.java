/** Look-ups, tables and their plot. */
@NullMarked
package org.markovwords.app.topics.search;

import org.jspecify.annotations.NullMarked;
