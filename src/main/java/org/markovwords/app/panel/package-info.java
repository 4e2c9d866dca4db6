/** What a topic is made of: sections, panels, inputs and exporters. */
@NullMarked
package org.markovwords.app.panel;

import org.jspecify.annotations.NullMarked;
