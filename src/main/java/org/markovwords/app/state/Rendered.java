package org.markovwords.app.state;

import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;

/** A task's answer, and the link that it was run on. */
record Rendered(Link link, Answer answer) {}
