package org.markovwords.app.panel;

import org.markovwords.math.markov.Label;
import org.markovwords.support.Refusal;

/**
 * The refusal of a coefficient k that parses, but proves invalid when it is evaluated. An example
 * is 10^3000/3, which is too long to evaluate during parsing.
 */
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
