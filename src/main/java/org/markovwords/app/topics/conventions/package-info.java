/** C_t as other authors write it. */
@NullMarked
package org.markovwords.app.topics.conventions;

import org.jspecify.annotations.NullMarked;
