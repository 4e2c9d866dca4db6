package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.panel.Input;

/**
 * Undo and redo for the input fields. A browser's own history breaks once a script writes into a
 * field, as the page does when (3, 4, 5) is pasted into one of three. So the page keeps the texts
 * of all fields together.
 */
public final class FieldHistory {
  private static final int MOST_STEPS = 100;

  private final List<Map<Input, String>> steps = new ArrayList<>();
  private int current = -1;

  /** The field whose typing made the current step. More typing there extends that step. */
  private @Nullable Input typedInto;

  /**
   * Records the texts if they have changed. {@code typed} is the field in which a key was pressed,
   * if any.
   */
  public void record(Map<Input, String> texts, @Nullable Input typed) {
    if (current >= 0 && steps.get(current).equals(texts)) {
      return;
    }
    int kept = typed != null && typed.equals(typedInto) ? current : current + 1;
    steps.subList(kept, steps.size()).clear();
    steps.add(new HashMap<>(texts));
    if (steps.size() > MOST_STEPS) {
      steps.remove(0);
    }
    current = steps.size() - 1;
    typedInto = typed;
  }

  /** Ends the current step, as a pause in the typing does. */
  public void endStep() {
    typedInto = null;
  }

  /**
   * Goes one step back or forward if there is one, and returns the texts that the fields should
   * have.
   */
  public Map<Input, String> move(boolean back) {
    current = Math.max(0, Math.min(steps.size() - 1, current + (back ? -1 : 1)));
    typedInto = null;
    return steps.get(current);
  }
}
