/**
 * Reads what people type and paste. One set of readers serves the fields, the links and the
 * programs. Each gives a value or a {@code Refusal}, and never guesses between two readings.
 */
@NullMarked
package org.markovwords.text.reading;

import org.jspecify.annotations.NullMarked;
