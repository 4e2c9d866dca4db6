package org.markovwords.app.link;

import java.util.List;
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
    if (hash < 0 && page.contains("=")) {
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
    // A fragment that was encoded as a whole could not be told for one after the addition.
    String pair = key.name() + "=" + Percent.encode(text, "/,");
    return new AddressParts(page, search, ParsedAddress.repaired(fragment) + "&" + pair);
  }

  /** The text from which a key's value is read, if the address gives it one. */
  public Optional<String> text(String key) {
    Key<String> asText = Key.text(key, "");
    Link link = ParsedAddress.read(search, fragment, List.of(asText)).link();
    return link.has(asText)
        ? Optional.of(Link.withoutTrailingPunctuation(link.get(asText)))
        : Optional.empty();
  }

  /**
   * Refuses an unknown key if no page is named. Such keys were written by hand, and a slip would
   * give the wrong result in silence. A whole address may carry the keys of a site or a later
   * version.
   */
  public void requireKnownKeys(List<Key<?>> keys) {
    if (page.isEmpty()) {
      for (String pair : Strings.pieces(ParsedAddress.repaired(fragment), "&")) {
        Key.oneOf(
            pair.contains("=") ? pair.substring(0, pair.indexOf('=')) : pair, keys, Key::name);
      }
    }
  }

  private static boolean isPage(String text) {
    return text.isEmpty() || text.contains("://") || text.endsWith(".html");
  }
}
