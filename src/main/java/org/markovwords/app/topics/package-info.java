/** The list of topics, and the page that they make up. Each topic has a package of its own. */
@NullMarked
package org.markovwords.app.topics;

import org.jspecify.annotations.NullMarked;
