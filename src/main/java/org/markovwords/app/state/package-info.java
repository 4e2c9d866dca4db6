/**
 * The state of the page as a value, and the one function that advances it. It runs on the JVM too.
 */
@NullMarked
package org.markovwords.app.state;

import org.jspecify.annotations.NullMarked;
