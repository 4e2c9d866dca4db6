package org.markovwords.app.state;

import java.util.Optional;
import java.util.function.BiPredicate;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Task;
import org.markovwords.app.topics.QueryCheck;

/**
 * What is known of whether the query (t, k and σ) can be used. Panels that read the whole query are
 * not rendered until {@link QueryCheck} has accepted it.
 *
 * @param latest the latest answer of that check, which may be for an earlier query
 * @param lastAccepted the latest query that it accepted since the address was opened
 */
record QueryGate(Optional<Rendered> latest, Optional<Link> lastAccepted) {
  static final QueryGate NEW = new QueryGate(Optional.empty(), Optional.empty());

  /** The check's answer for a link, or empty if it has yet to be run. */
  Optional<Answer> verdict(Link link) {
    return latest.filter(found -> !found.link().differs(link, Keys.QUERY)).map(Rendered::answer);
  }

  Optional<Job> pendingJob(Link link) {
    return verdict(link).isPresent()
        ? Optional.empty()
        : Optional.of(new Job(QueryCheck.TASK, link));
  }

  boolean refuses(Link link) {
    return verdict(link).filter(answer -> answer.status() == Answer.Status.REFUSED).isPresent();
  }

  QueryGate with(Rendered checked) {
    return new QueryGate(
        Optional.of(checked),
        checked.answer().isDone() ? Optional.of(checked.link().only(Keys.QUERY)) : lastAccepted);
  }

  /** Forgets the latest answer if the predicate selects it, so that the check is run again. */
  QueryGate evicting(BiPredicate<Task, Answer.Status> evicted) {
    return new QueryGate(
        latest.filter(found -> !evicted.test(QueryCheck.TASK, found.answer().status())),
        lastAccepted);
  }

  /**
   * The gate after navigating to an address. It keeps an answer only if it is for that address's
   * query, so that a refused query never falls back on the query of the previous address.
   */
  QueryGate arrivingAt(Link link) {
    return latest.filter(unused -> verdict(link).isPresent()).map(NEW::with).orElse(NEW);
  }
}
