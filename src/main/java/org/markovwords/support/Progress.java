package org.markovwords.support;

/** Hears how far a long piece of work has come. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = stage -> {};

  void report(String stage);
}
