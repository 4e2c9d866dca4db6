package org.markovwords.app.link;

import org.markovwords.support.Strings;
import org.markovwords.text.notation.Markup;

/** Addresses and iframe snippets for a link. */
public final class Embed {
  /** The width of the iframe in a snippet. Its height is measured at this width. */
  public static final int WIDTH = 760;

  private Embed() {}

  /**
   * The address of a link. {@code page} was typed by the author, so unsafe characters are encoded.
   */
  public static String address(String page, Link link) {
    return Percent.encode(Strings.split(page.trim(), "#").get(0), ":/?=&%.-_~@+,;") + "#" + link;
  }

  /**
   * An address for hyperref's href and url. These backslashes are needed inside another command's
   * argument, such as a footnote or a beamer frame, and do no harm elsewhere.
   */
  public static String forLatex(String address) {
    return address.replace("#", "\\#").replace("%", "\\%").replace("&", "\\&");
  }

  public static String snippet(String page, Link embed, int height) {
    // A frame turns opaque when its colour scheme differs from that of the page inside it.
    String scheme =
        switch (embed.get(Keys.THEME)) {
          case TRANSPARENT -> ";color-scheme:light";
          case TRANSPARENT_DARK -> ";color-scheme:dark";
          default -> "";
        };
    return new Markup()
        .start("iframe")
        .with("src", address(page, embed))
        .with("title", "Markov Words, slope " + embed.get(Keys.SLOPE))
        .with("width", WIDTH)
        .with("height", height)
        .with("style", "border:0;max-width:100%" + scheme)
        .with("allow", "clipboard-write")
        // Pandoc and Quarto would otherwise inline the page, and lose the link.
        .with("data-external", 1)
        .end()
        .toString();
  }
}
