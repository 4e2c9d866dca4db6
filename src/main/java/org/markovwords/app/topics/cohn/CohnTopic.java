package org.markovwords.app.topics.cohn;

import org.markovwords.app.link.Keys;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;

/** The Cohn word (Section 4), and the way from the completed word to C_t (Section 5). */
public final class CohnTopic {
  private static final Panel COHN =
      new Panel("cohn", Priority.DEBOUNCED, Cost.EXAMPLE, Keys.QUERY, CohnPanel::render);
  private static final Panel COMPLETED =
      new Panel("completed", Priority.DEBOUNCED, Cost.EXAMPLE, Keys.QUERY, CompletedPanel::render);

  public static final Topic TOPIC =
      new Topic(
          Section.chapter("cohn", "Cohn word", View.SEGMENT, "The Cohn word", COHN),
          Section.chapter(
              "completed",
              "Completed word",
              View.SEGMENT,
              "From the completed word to the Cohn matrix",
              COMPLETED));

  private CohnTopic() {}
}
