/** The six orders σ side by side. */
@NullMarked
package org.markovwords.app.topics.orders;

import org.jspecify.annotations.NullMarked;
