package org.markovwords.app.export;

import org.markovwords.app.link.Embed;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Subject;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.topics.example.AlgebraSystem;
import org.markovwords.app.topics.example.LatexDocument;
import org.markovwords.app.topics.search.BFile;
import org.markovwords.app.topics.search.Csv;
import org.markovwords.app.topics.search.LatexTable;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.app.topics.spectrum.SpectrumText;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.scene.TikzWriter;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.support.Names;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.JsonText;
import org.markovwords.text.notation.Latex;
import org.markovwords.text.notation.Notation;
import org.markovwords.text.notation.PlainText;

/** An export, as a link with its subject and format describes it. */
public record Export(Link link) {
  public Subject subject() {
    return link.get(InnerKeys.SUBJECT);
  }

  public Format format() {
    return link.get(InnerKeys.FORMAT);
  }

  public String title() {
    return subject() == Subject.RESULT ? link.get(InnerKeys.FIELD).title() : subject().title();
  }

  public Cost cost() {
    return switch (subject()) {
      case LATTICE -> Cost.NONE;
      case TABLE, PLOT -> Cost.SEARCH;
      default -> Cost.EXAMPLE;
    };
  }

  public String fileName() {
    Slope slope = link.get(Keys.SLOPE);
    String what = Names.of(subject() == Subject.RESULT ? link.get(InnerKeys.FIELD) : subject());
    return "markov-"
        + what
        + (cost() == Cost.SEARCH ? "" : "-" + slope.p() + "-" + slope.q())
        + "."
        + format().extension();
  }

  /** The address that recreates it. It has no character that could end a string or a comment. */
  public String address() {
    return Embed.address(link.get(InnerKeys.PAGE), link.onFullPage());
  }

  /** The content of the file. A PNG is given as the SVG from which the browser paints it. */
  public String text(Calculator calculator) {
    return switch (subject()) {
      case EXAMPLE -> example(calculator);
      case RESULT -> result(calculator.example(link));
      case SPECTRUM -> SpectrumText.write(Spectrum.of(calculator.example(link)), format());
      case LATTICE -> figure(ChosenSegment.lattice(link));
      case FENCE -> figure(ChosenSegment.fence(link, calculator));
      case TREE -> figure(ChosenSegment.tree(link, calculator));
      case PLOT -> figure(ChosenSegment.plot(link, calculator));
      case TABLE -> table(calculator);
    };
  }

  private String example(Calculator calculator) {
    return switch (format()) {
      case LATEX -> LatexDocument.write(link, calculator, address());
      case JSON -> JsonText.file(calculator.example(link), address());
      default -> AlgebraSystem.of(format()).script(calculator.example(link), address());
    };
  }

  private String result(Example example) {
    Notation<String> notation = format() == Format.LATEX ? Latex.forText() : new PlainText();
    return link.get(InnerKeys.FIELD)
        .write(example, notation)
        .orElseThrow(() -> new Refusal("This is not defined at " + example.slope() + "."));
  }

  private String figure(Scene scene) {
    boolean blackAndWhite = link.get(InnerKeys.BLACK_AND_WHITE);
    return format() == Format.TIKZ
        ? Latex.comment(address())
            + TikzWriter.picture(scene, blackAndWhite, TikzWriter.ARTICLE_WIDTH)
        : SvgWriter.file(scene, blackAndWhite, address());
  }

  private String table(Calculator calculator) {
    return switch (format()) {
      case LATEX -> LatexTable.write(calculator.rows(link), address());
      case B_FILE -> BFile.write(link.get(Keys.TABLE), calculator.entries(link), address());
      default -> Csv.write(calculator.rows(link), format() == Format.SPREADSHEET);
    };
  }
}
