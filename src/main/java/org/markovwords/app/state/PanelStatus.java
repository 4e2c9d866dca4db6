package org.markovwords.app.state;

import java.util.Optional;
import java.util.function.Predicate;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Panel;

/**
 * How a panel's cached output compares with what the panel should show.
 *
 * @param wanted the job whose answer to show. It is empty until the panel's width is measured and
 *     the input's size is tested, and if every input so far was too large.
 * @param dirty whether that job has yet to be run
 */
record PanelStatus(
    Panel panel,
    Optional<Job> wanted,
    Optional<PanelCache.Rendered> cached,
    boolean dirty,
    Screen.Freshness freshness) {
  /** Whether the wanted job has been run, and ended with one of these statuses. */
  boolean ended(Predicate<Answer.Status> statuses) {
    return !dirty && wanted.isPresent() && statuses.test(cached.orElseThrow().answer().status());
  }
}
