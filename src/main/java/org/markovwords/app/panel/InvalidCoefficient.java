package org.markovwords.app.panel;

import org.markovwords.math.markov.Label;
import org.markovwords.support.Refusal;

/** Refuses a long k, such as 10^3000/3, whose fault shows only when it is evaluated. */
public final class InvalidCoefficient extends Refusal {
  private static final long serialVersionUID = 1L;

  private final Label label;

  InvalidCoefficient(Label label, String reason) {
    super(reason);
    this.label = label;
  }

  public Label label() {
    return label;
  }
}
