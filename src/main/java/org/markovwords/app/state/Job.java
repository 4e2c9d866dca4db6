package org.markovwords.app.state;

import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Task;
import org.markovwords.app.topics.Topics;

/** A task for a link. It can be sent to a worker as one string. */
public record Job(Task task, Link link) {
  /** The inverse of {@link #toString}. */
  public static Job parse(String message) {
    int space = message.indexOf(' ');
    Task task = Topics.task(message.substring(0, space));
    return new Job(task, Link.parse(message.substring(space + 1), task.keys()));
  }

  public Answer run(Calculator calculator) {
    return task.run(link, calculator);
  }

  /** Whether both are about the same input. They may show different parts of its result. */
  boolean isLike(Job other) {
    return task.equals(other.task) && !link.differsInContent(other.link, task.keys());
  }

  /** Whether it may take hours, and so gives way to any other job. */
  boolean givesWay() {
    return task instanceof Panel panel && panel.priority() == Priority.LAST;
  }

  /** What the reader is told is under way. */
  String title() {
    for (Section section : Topics.SECTIONS) {
      if (task instanceof Panel panel && section.panels().contains(panel)) {
        return section.title();
      }
    }
    return task instanceof Panel ? "Reading the input" : "Export";
  }

  @Override
  public String toString() {
    return task.id() + " " + link.only(task.keys());
  }
}
