package org.markovwords.app.link;

import java.util.Optional;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/**
 * The three parts of an address that a program gives, without the marks ? and #.
 *
 * @param page what stands before the keys, or nothing if only keys were given
 */
public record AddressParts(String page, String search, String fragment) {
  /** Splits a whole address, or its keys with or without "#". Other text gives nothing. */
  public static Optional<AddressParts> split(String address) {
    String text = address.strip();
    int hash = text.indexOf('#');
    String before = hash < 0 ? text : text.substring(0, hash);
    int query = before.indexOf('?');
    String page = query < 0 ? before : before.substring(0, query);
    if (hash < 0 && hasKey(page)) {
      return Optional.of(ofKeys(text));
    } else if (hash < 0 && query < 0 && !isPage(page)) {
      return Optional.empty();
    }
    return Optional.of(
        new AddressParts(
            page,
            query < 0 ? "" : before.substring(query + 1),
            hash < 0 ? "" : text.substring(hash + 1)));
  }

  /** Splits an address, or refuses other text. */
  public static AddressParts read(String text) {
    return split(text)
        .orElseThrow(
            () ->
                new Refusal(
                    Strings.quote(text.strip())
                        + " is no link. A link has keys, as in t=2/5&k=1,2,0."));
  }

  public static AddressParts ofKeys(String keys) {
    return new AddressParts("", "", keys);
  }

  /** Sets a key to some text, in place of any value that it has. */
  public AddressParts with(Key<?> key, String text) {
    return new AddressParts(
        page, search, fragment + "&" + key.name() + "=" + Percent.encode(text, "/,"));
  }

  private static boolean isPage(String text) {
    return text.isEmpty() || text.contains("://") || text.endsWith(".html");
  }

  /** "t = 2/5" is a slope as people write it, and has no key. */
  private static boolean hasKey(String text) {
    int equals = text.indexOf('=');
    return equals > 0 && text.charAt(equals - 1) != ' ';
  }
}
