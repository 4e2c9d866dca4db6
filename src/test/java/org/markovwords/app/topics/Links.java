package org.markovwords.app.topics;

import org.markovwords.app.link.Link;
import org.markovwords.app.link.ParsedAddress;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.markov.Query;
import org.markovwords.support.Progress;

/** Links for tests. */
public final class Links {
  private Links() {}

  /** The link of a fragment, which may have inner keys too. */
  public static Link of(String fragment) {
    return ParsedAddress.read("", fragment, Topics.KEYS).link();
  }

  public static Query query(String fragment) {
    return Calculator.unrestricted(Progress.silent()).query(of(fragment));
  }
}
