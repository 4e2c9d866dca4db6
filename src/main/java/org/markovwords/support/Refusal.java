package org.markovwords.support;

/** Input that cannot be read, or work beyond a limit. The message is written for the user. */
public class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }

  public final String reason() {
    return String.valueOf(getMessage());
  }
}
