package org.markovwords.cli;

import picocli.CommandLine.Option;

/** The options of every command that prints results. */
final class Common {
  @Option(
      names = "-k",
      paramLabel = "K1,K2,K3",
      description = "The coefficients. By default 0,0,0, Markov's own equation.")
  String k = "0,0,0";

  @Option(
      names = "--json",
      description = "Print one line of JSON, as the JavaScript function gives it.")
  boolean json;
}
