/** Files and snippets made from a link: one exporter to a format. */
@NullMarked
package org.markovwords.app.export;

import org.jspecify.annotations.NullMarked;
