package org.markovwords.app.panel;

import java.util.List;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.text.reading.Numeral;

/** A panel or an exporter: a function of some keys of a link, which can run on any thread. */
public interface Task {
  /** Different for every task. */
  String id();

  /** All of a link that it reads. While these stay the same, so does its answer. */
  List<Key<?>> keys();

  Cost cost();

  /** The answer, from a link that has only the declared keys. It may throw a {@link Refusal}. */
  Answer answer(Link request, Calculator calculator);

  /** Whether the work takes a few milliseconds at most, so that it needs no worker. */
  default boolean isLight(Link link) {
    return !hasLongK(link) && cost().isLight(link.declaring(keys()));
  }

  /** Even the value of a long k takes too long to find on the page's thread. */
  private boolean hasLongK(Link link) {
    return link.get(Keys.K).isLong() && keys().contains(Keys.K);
  }

  default Answer run(Link link, Calculator calculator) {
    try {
      if (hasLongK(link)) {
        calculator.requireWorkerUnless(
            false, Counts.grouped(Numeral.SHORT_DIGITS) + " digits for each k");
      }
      return answer(link.declaring(keys()), calculator);
    } catch (Refusal refusal) {
      return Answer.of(Answer.Status.REFUSED, refusal.reason());
    } catch (RuntimeException failure) {
      // In a browser this is how running out of memory or of integer size arrives.
      return Answer.of(
          Answer.Status.UNFINISHED, "The browser could not finish this: " + failure.getMessage());
    }
  }
}
