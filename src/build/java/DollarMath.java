import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** A formula between dollar signs. Markdown's own marks mean nothing inside it. */
final class DollarMath extends CustomNode {
  /** The commonmark-java extension that parses a formula. An unmatched dollar sign stays text. */
  static final class Parser implements InlineContentParserFactory {
    @Override
    public Set<Character> getTriggerCharacters() {
      return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
      return Parser::parse;
    }

    private static ParsedInline parse(InlineParserState state) {
      Scanner scanner = state.scanner();
      scanner.next();
      Position start = scanner.position();
      if (scanner.find('$') <= 0) {
        return ParsedInline.none();
      }
      DollarMath formula =
          new DollarMath(scanner.getSource(start, scanner.position()).getContent());
      scanner.next();
      return ParsedInline.of(formula, scanner.position());
    }
  }

  private final String tex;

  private DollarMath(String tex) {
    this.tex = tex;
  }

  String tex() {
    return tex;
  }
}
