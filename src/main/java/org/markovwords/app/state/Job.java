package org.markovwords.app.state;

import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Lane;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Task;
import org.markovwords.app.topics.Topics;

/** A task together with the link to run it on. {@link #toString} serialises it for the worker. */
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

  /**
   * Whether both jobs run the same task on the same input, apart from width and scroll position.
   */
  boolean hasSameInput(Job other) {
    return task.equals(other.task) && !link.differsInContent(other.link, task.keys());
  }

  /** Any other task ranks with the immediate panels. */
  Priority priority() {
    return task instanceof Panel panel ? panel.priority() : Priority.IMMEDIATE;
  }

  public Lane lane() {
    return task.cost().lane();
  }

  boolean isPreemptible() {
    return priority() == Priority.PREEMPTIBLE;
  }

  /** The name of the job in the status bar. */
  String title() {
    return Topics.sectionOf(task)
        .map(Section::title)
        .orElse(task instanceof Exporter ? "Export" : "Reading the input");
  }

  @Override
  public String toString() {
    return task.id() + " " + link.only(task.keys());
  }
}
