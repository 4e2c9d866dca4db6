/** Small tools that every wing uses. They know nothing of the mathematics. */
@NullMarked
package org.markovwords.support;

import org.jspecify.annotations.NullMarked;
