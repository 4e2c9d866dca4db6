package org.markovwords.support;

/** Hears how far a long piece of work has come. */
@FunctionalInterface
public interface Progress {
  /**
   * It is no constant, since TeaVM 0.16 may leave an interface's constant null after a call of that
   * interface.
   */
  static Progress silent() {
    return stage -> {};
  }

  void report(String stage);
}
