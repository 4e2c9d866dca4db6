package org.markovwords.app.link;

import java.util.List;
import org.markovwords.support.Strings;

/**
 * The URL of the app that an author's links and embeds point to, parsed from what the author typed.
 *
 * @param page the address, corrected where it could not have worked
 * @param warning what was corrected or may go wrong, or ""
 */
public record AppAddress(String page, String warning) {
  /** The name under which "Download app" saves the page. */
  public static final String FILE = "markov-words.html";

  private static final String BESIDE_NOTES = " Keep that file beside your notes.";
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";
  private static final List<String> THIS_COMPUTER = List.of("localhost", "127.0.0.1", "0.0.0.0");

  public static AppAddress read(String typed) {
    // Windows' "Copy as path" adds quotation marks.
    String text = Strings.split(typed.replace("\"", "").trim(), "#").get(0);
    String lower = Strings.lowerCase(text);
    if (text.isEmpty()) {
      return new AppAddress(
          FILE, "With no address, the links name " + FILE + ", from Download app." + BESIDE_NOTES);
    } else if (text.startsWith("\\\\") || text.startsWith(":\\", 1) || text.startsWith(":/", 1)) {
      List<String> names = Strings.split(text, "\\/");
      String name = lower.endsWith(".html") ? names.get(names.size() - 1) : FILE;
      return new AppAddress(
          name,
          "Readers cannot open a path on your computer, so the links name "
              + name
              + "."
              + BESIDE_NOTES);
    } else if (text.contains("\\")) {
      return new AppAddress(
          text.replace('\\', '/'), "An address has / in place of each backslash.");
    }
    return lower.contains("://") ? withScheme(text, lower) : withoutScheme(text, lower);
  }

  /** Whether the address names no scheme and host, and so is of no use outside a web page. */
  public boolean isRelative() {
    return !page.contains("://");
  }

  private static AppAddress withScheme(String text, String lower) {
    String host = host(lower.substring(lower.indexOf("://") + "://".length()));
    boolean local = lower.startsWith("file:") || THIS_COMPUTER.contains(host);
    return new AppAddress(text, local ? "This address works on your computer only." : "");
  }

  private static AppAddress withoutScheme(String text, String lower) {
    String host = host(lower);
    String ending = host.substring(host.lastIndexOf('.') + 1);
    if (THIS_COMPUTER.contains(host)) {
      return read("http://" + text);
    } else if (host.indexOf('.') > 0 && isTopLevelDomain(ending)) {
      return new AppAddress(
          "https://" + text,
          "Read as https://" + host + ". If it is a folder beside your notes, begin with ./");
    } else if (host.equals("index.html")) {
      return new AppAddress(
          text, "Notes that are themselves called index.html would embed themselves.");
    }
    return new AppAddress(text, "");
  }

  private static String host(String address) {
    return Strings.split(address, "/:?").get(0);
  }

  private static boolean isTopLevelDomain(String ending) {
    return ending.length() > 1
        && !ending.contains("htm")
        && Strings.pieces(ending, LETTERS).isEmpty();
  }
}
