/**
 * The command line, a thin layer over {@link org.markovwords.MarkovWords}. It is in a jar of its
 * own, with picocli.
 */
@NullMarked
package org.markovwords.cli;

import org.jspecify.annotations.NullMarked;
