/**
 * The command line, which prints the JSON of the JavaScript functions, or text for people. It is in
 * a jar of its own, with picocli.
 */
@NullMarked
package org.markovwords.cli;

import org.jspecify.annotations.NullMarked;
