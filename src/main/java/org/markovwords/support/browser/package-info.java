/**
 * The text buffer that runs in JavaScript. TeaVM's {@code StringBuilder} copies characters one by
 * one through a typed array, which is too slow for drawing a figure on every keystroke.
 */
@NullMarked
package org.markovwords.support.browser;

import org.jspecify.annotations.NullMarked;
