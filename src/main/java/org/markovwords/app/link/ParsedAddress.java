package org.markovwords.app.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.markov.Permutation;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Typed;

/** A page address read into a link. Damage from mail programs and editors is repaired first. */
public record ParsedAddress(Link link, List<Problem> problems) {
  /**
   * A part of the address that could not be read.
   *
   * @param key the name of its key, or nothing if the whole address was refused
   */
  public record Problem(Optional<String> key, String reason) {
    static Problem of(Key<?> key, Refusal refusal) {
      return new Problem(Optional.of(key.name()), refusal.reason());
    }

    /** For a program, which stops. */
    public String message() {
      return key.map(name -> cannotUse(name) + ". ").orElse("") + reason;
    }

    /** For the page, which goes on without that part. */
    public String notice() {
      return key.map(name -> cannotUse(name) + ", so its default is shown. " + reason)
          .orElse(reason + " The paper’s example is shown instead.");
    }

    private static String cannotUse(String name) {
      return "The link’s “" + name + "” cannot be used";
    }
  }

  /** The one key whose value may hold any character. */
  private static final String FREE_TEXT = "find";

  private static final Coefficients OF_PAPER = Coefficients.read("1,2,0");

  /** Reads the parts after ? and after #, without those marks. A key in the fragment wins. */
  public static ParsedAddress read(String search, String fragment, List<Key<?>> keys) {
    String text = search + "&" + fragment;
    try {
      Typed.requireLength(text, "link");
    } catch (Refusal tooLong) {
      return new ParsedAddress(
          read("", "", keys).link, List.of(new Problem(Optional.empty(), tooLong.reason())));
    }
    List<Problem> problems = new ArrayList<>();
    Link given =
        Link.parse(
            repaired(search) + "&" + repaired(fragment),
            keys,
            (key, refusal) -> problems.add(Problem.of(key, refusal)));
    Link defaults =
        Link.of(Keys.SLOPE, Keys.SLOPE.defaultValue())
            .with(Keys.SIGMA, Permutation.IDENTITY)
            .with(Keys.K, given.has(Keys.SLOPE) ? Keys.K.defaultValue() : OF_PAPER);
    return new ParsedAddress(defaults.overlaidWith(given), problems);
  }

  /** Drops a key, with a message, unless it is empty or has one of the allowed values. */
  public ParsedAddress restricting(Key<String> key, List<String> allowed) {
    if (link.get(key).isEmpty()) {
      return this;
    }
    try {
      String text = Link.withoutTrailingPunctuation(link.get(key));
      return new ParsedAddress(link.with(key, Key.oneOf(text, allowed, name -> name)), problems);
    } catch (Refusal refusal) {
      List<Problem> more = new ArrayList<>(problems);
      more.add(Problem.of(key, refusal));
      return new ParsedAddress(link.without(key), more);
    }
  }

  /**
   * Undoes percent-encoding of the whole part, double encoding, HTML's entity for the ampersand, +
   * for a space, and what TeX leaves: a doubled # and a backslash before &amp; or %.
   */
  static String repaired(String part) {
    String text = part;
    for (int round = 0; round < 2 && !text.contains("="); round++) {
      text = Percent.decode(text);
    }
    while (text.startsWith("#") || text.startsWith("%23")) {
      text = text.substring(text.startsWith("#") ? 1 : "%23".length());
    }
    text = text.replace("\\&", "&").replace("\\%", "%");
    if (!text.contains("&") && !text.startsWith(FREE_TEXT)) {
      text = text.replace("%26", "&").replace("%3D", "=");
    }
    text = text.replace("&amp;amp;", "&").replace("&amp;", "&");
    List<String> pairs = Strings.pieces(text.replace("&#38;", "&").replace('+', ' '), "&");
    // Only the free text may contain %, so in any other key %25 means double encoding.
    pairs.replaceAll(pair -> pair.startsWith(FREE_TEXT) ? pair : pair.replace("%25", "%"));
    return String.join("&", pairs);
  }
}
