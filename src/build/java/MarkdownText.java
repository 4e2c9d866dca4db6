import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BulletList;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.markovwords.app.html.Typeset;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.text.notation.Markup;

/**
 * Converts one Markdown file to HTML. It accepts paragraphs, bulleted lists, defined terms between
 * asterisks, links and formulas. Anything else is refused with its file and line.
 */
final class MarkdownText {
  private static final Parser PARSER =
      Parser.builder()
          .customInlineContentParserFactory(new DollarMath.Parser())
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .build();

  /**
   * Matches a citation with a literal number, such as "step 6". These are refused, since the number
   * would silently go wrong when the steps are reordered.
   */
  private static final Pattern TYPED_NUMBER =
      Pattern.compile("\\b([Ss]tep|Theorem|Proposition|Lemma|Corollary|Remark)s?\\s+\\d[\\d.]*");

  private final Path file;

  private MarkdownText(Path file) {
    this.file = file;
  }

  static String html(Path file, String source) {
    // Some editors begin a file with a byte-order mark.
    return new MarkdownText(file).children(PARSER.parse(source.replace("\uFEFF", ""))).toString();
  }

  private Markup children(Node parent) {
    Markup html = new Markup();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      html.add(of(child));
    }
    return html;
  }

  private Markup of(Node node) {
    if (node instanceof Paragraph) {
      return node.getParent() instanceof ListItem ? children(node) : wrapped("p", node);
    } else if (node instanceof BulletList) {
      return wrapped("ul", node);
    } else if (node instanceof ListItem) {
      return wrapped("li", node);
    } else if (node instanceof Emphasis) {
      return wrapped("dfn", node);
    } else if (node instanceof SoftLineBreak) {
      return new Markup().text(" ");
    }
    return located(node, () -> requireGlyphs(leaf(node)));
  }

  private Markup wrapped(String tag, Node node) {
    return new Markup().start(tag).add(children(node)).end();
  }

  private Markup leaf(Node node) {
    if (node instanceof Text text) {
      return words(text.getLiteral());
    } else if (node instanceof DollarMath formula) {
      return Typeset.inline(formula.tex());
    } else if (node instanceof FencedCodeBlock block && block.getInfo().equals("math")) {
      return new Markup().start("p", "display").add(Typeset.inline(block.getLiteral())).end();
    } else if (node instanceof Link link
        && link.getFirstChild() instanceof Text label
        && label.getNext() == null) {
      return link(label.getLiteral(), link.getDestination());
    }
    throw new IllegalArgumentException(
        "the page cannot show this kind of Markdown (" + node.getClass().getSimpleName() + ")");
  }

  private static Markup words(String text) {
    Matcher typed = TYPED_NUMBER.matcher(text);
    if (typed.find()) {
      throw new IllegalArgumentException(
          "cite “" + typed.group() + "” by name, as in [" + typed.group(1) + "](name.md)");
    } else if (text.contains("$") || text.contains("\\")) {
      throw new IllegalArgumentException(
          "a formula stands between two single dollar signs, or in a ```math block");
    }
    return new Markup().text(text);
  }

  private Markup link(String label, String destination) {
    return destination.startsWith("https://")
        ? new Markup().start("a").with("href", destination).text(label).end()
        : Citation.of(Manuscript.nameOf(file.resolveSibling(destination))).link(label);
  }

  private static Markup requireGlyphs(Markup html) {
    for (int character : html.toString().codePoints().toArray()) {
      if (!Character.isBmpCodePoint(character)
          || !(Typeface.has((char) character, false) || Typeface.has((char) character, true))) {
        throw new IllegalArgumentException(
            "the typeface has no "
                + Character.toString(character)
                + "; src/build/cut-typeface.js can add it");
      }
    }
    return html;
  }

  /**
   * Runs the conversion of a node, and prefixes any error message with the node's file and line.
   */
  private Markup located(Node node, Supplier<Markup> setting) {
    try {
      return setting.get();
    } catch (IllegalArgumentException error) {
      List<SourceSpan> spans = node.getSourceSpans();
      SourceSpan first = (spans.isEmpty() ? node.getParent().getSourceSpans() : spans).get(0);
      int fence = node instanceof FencedCodeBlock ? 1 : 0;
      throw new IllegalArgumentException(
          file + ":" + (first.getLineIndex() + 1 + fence) + ": " + error.getMessage());
    }
  }
}
