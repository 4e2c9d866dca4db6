/** The functions that markov-words.js offers to JavaScript programs. */
@NullMarked
package org.markovwords.script;

import org.jspecify.annotations.NullMarked;
