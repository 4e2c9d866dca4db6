package org.markovwords.app.panel;

import java.util.List;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.support.Refusal;

/** A panel or an exporter: a pure function of some keys of a link, which can run on any thread. */
public interface Task {
  /** Unique among all tasks. */
  String id();

  /** The keys that the task reads. Its answer can be reused while their values stay the same. */
  List<Key<?>> keys();

  Cost cost();

  /**
   * Computes the answer from a link that has only the declared keys, or throws a {@link Refusal}.
   */
  Answer answer(Link request, Calculator calculator);

  /**
   * Whether the task is quick enough for the page's thread. Evaluating a k of over 2,000 digits
   * never is.
   */
  default boolean isLight(Link link) {
    boolean needsLongK = keys().contains(Keys.K) && link.get(Keys.K).isLong();
    return !needsLongK && cost().isLight(link.declaring(keys()));
  }

  /** Like {@link #answer}, but turns every exception into an answer with a message. */
  default Answer run(Link link, Calculator calculator) {
    try {
      return answer(link.declaring(keys()), calculator);
    } catch (Refusal refusal) {
      return Answer.of(Answer.Status.REFUSED, refusal.reason());
    } catch (RuntimeException failure) {
      // TeaVM also reports a lack of memory, or an oversized BigInt, as a RuntimeException.
      return Answer.of(
          Answer.Status.FAILED, "The browser could not finish this: " + failure.getMessage());
    }
  }
}
