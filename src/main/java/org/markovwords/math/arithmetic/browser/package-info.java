/**
 * The integer that runs in JavaScript. TeaVM's {@code BigInteger} is some 270 times slower than the
 * native {@code BigInt}, so the compiler is told to use this one.
 */
@NullMarked
package org.markovwords.math.arithmetic.browser;

import org.jspecify.annotations.NullMarked;
