package org.markovwords.app.topics;

import org.markovwords.app.link.Link;
import org.markovwords.app.link.ParsedAddress;

/** Links for tests. */
public final class Links {
  private Links() {}

  /** The link of a fragment, which may have inner keys too. */
  public static Link of(String fragment) {
    return ParsedAddress.read("", fragment, Topics.KEYS).link();
  }
}
