/** The numbers and matrices of an example, and the export of any one result. */
@NullMarked
package org.markovwords.app.topics.results;

import org.jspecify.annotations.NullMarked;
