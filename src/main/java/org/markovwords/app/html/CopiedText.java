package org.markovwords.app.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.markovwords.support.Lists;
import org.markovwords.support.Strings;
import org.markovwords.support.TextBuffer;
import org.markovwords.text.notation.MarkupNode;

/**
 * Turns the page's markup into the plain text that a reader should get by selecting and copying it.
 * A browser would flatten superscripts, fractions and matrices, and paste 8227² as 82272. The
 * notation is the same as the Copy buttons use. An element with {@code data-copy} is replaced by
 * that text.
 */
public final class CopiedText {
  private static final List<String> LINES =
      List.of(
          "div", "p", "li", "tr", "h1", "h2", "h3", "dt", "dd", "summary", "section", "caption");

  /** The classes of annotations and controls, which would spoil a value. */
  private static final List<String> LEFT_OUT = List.of("brace", "export", "ahead");

  private static final List<String> SPACED = List.of("symbol", "block", "apart", "number");

  private CopiedText() {}

  public static String of(String markup) {
    List<String> lines = new ArrayList<>();
    for (String line : Strings.pieces(of(MarkupNode.read(markup)), "\n")) {
      String tidy = String.join(" ", Strings.pieces(line, " ")).strip();
      if (!tidy.isEmpty()) {
        lines.add(tidy);
      }
    }
    return String.join("\n", lines);
  }

  private static String of(List<MarkupNode> nodes) {
    TextBuffer text = new TextBuffer();
    boolean afterScript = false;
    for (MarkupNode node : nodes) {
      String own = of(node);
      // Without a space, m_r followed by u would read as one index.
      boolean runsOn = afterScript && !own.isEmpty() && isLetterOrDigit(own.charAt(0));
      text.add(runsOn ? " " : "").add(own);
      afterScript = node.name().equals("sub") || node.name().equals("sup");
    }
    return text.toString();
  }

  private static String of(MarkupNode node) {
    if (node.isText()) {
      return node.text()
          .replace('−', '-')
          .replace('·', '*')
          .replace('\u00a0', ' ')
          .replace('\u2003', ' ')
          .replace("\u2009", "");
    }
    List<String> classes = Strings.pieces(node.attributes().getOrDefault("class", ""), " ");
    if (node.name().equals("svg") || !Collections.disjoint(classes, LEFT_OUT)) {
      return "";
    }
    String text =
        Objects.requireNonNullElseGet(
            node.attributes().get("data-copy"), () -> content(node, classes));
    if (LINES.contains(node.name())
        || !Collections.disjoint(classes, List.of("line", "above", "signs"))) {
      return "\n" + text + "\n";
    } else if (node.name().equals("td") || node.name().equals("th")) {
      return text + "\t";
    }
    return node.name().equals("button") || !Collections.disjoint(classes, SPACED)
        ? " " + text + " "
        : text;
  }

  private static String content(MarkupNode node, List<String> classes) {
    List<MarkupNode> children = node.children();
    if (classes.contains("matrix")) {
      return " " + matrix(children) + " ";
    } else if (classes.contains("fraction") && children.size() == 3) {
      return grouped(of(children.get(0))) + "/" + grouped(of(children.get(2)));
    } else if (classes.contains("root") && children.size() == 2) {
      return "sqrt(" + of(children.get(1)) + ")";
    } else if (classes.contains("letter") && children.size() == 2 && children.get(0).isText()) {
      return String.valueOf(
          (char) (children.get(0).text().charAt(0) - 'a' + 'A')); // A capital is an inverse.
    } else if (classes.contains("steps")) {
      return Lists.join(" ", children, CopiedText::of);
    }
    return marked(of(children), node, classes);
  }

  /** Adds the plain-text marks for a superscript, a subscript, an overline or a repeated sign. */
  private static String marked(String text, MarkupNode node, List<String> classes) {
    if (classes.contains("overlined")) {
      return text + "\u0304";
    } else if (classes.contains("sign") && node.children().size() > 1) {
      return "[" + text + "]"; // A sign with the number of its copies.
    }
    return switch (node.name()) {
      case "sup" -> "^" + script(text);
      case "sub" -> text.startsWith("×") ? text : "_" + script(text);
      default -> text;
    };
  }

  /** A selection may hold only some entries. Then they are listed, with no brackets. */
  private static String matrix(List<MarkupNode> rows) {
    List<String> entries = new ArrayList<>();
    for (MarkupNode row : rows) {
      row.children().stream().filter(cell -> !cell.isText()).forEach(cell -> entries.add(of(cell)));
    }
    return entries.size() == 4
        ? "[["
            + String.join(", ", entries.subList(0, 2))
            + "], ["
            + String.join(", ", entries.subList(2, 4))
            + "]]"
        : String.join(", ", entries);
  }

  /** An index or a power needs parentheses unless it is one letter or a whole number. */
  private static String script(String text) {
    boolean number =
        text.substring(text.startsWith("-") ? 1 : 0).chars().allMatch(c -> c >= '0' && c <= '9');
    return number || text.length() == 1 ? text : "(" + text + ")";
  }

  private static String grouped(String text) {
    return text.contains(" + ") || text.contains(" - ") ? "(" + text + ")" : text;
  }

  private static boolean isLetterOrDigit(char c) {
    return (c >= '0' && c <= '9')
        || (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= 'Α' && c <= 'ω');
  }
}
