package org.markovwords.export;

import org.markovwords.farey.Slope;
import org.markovwords.figure.Scene;
import org.markovwords.figure.SvgWriter;
import org.markovwords.figure.TikzWriter;
import org.markovwords.link.Format;
import org.markovwords.link.InnerKeys;
import org.markovwords.link.Keys;
import org.markovwords.link.Link;
import org.markovwords.link.Subject;
import org.markovwords.markov.Example;
import org.markovwords.markov.Refusal;
import org.markovwords.markov.Spectrum;
import org.markovwords.notation.JsonText;
import org.markovwords.notation.Latex;
import org.markovwords.notation.Names;
import org.markovwords.notation.Notation;
import org.markovwords.notation.PlainText;
import org.markovwords.view.Cost;
import org.markovwords.view.Figures;
import org.markovwords.view.Results;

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
  public String text(Results results) {
    return switch (subject()) {
      case EXAMPLE -> example(results);
      case RESULT -> result(results.example(link));
      case SPECTRUM -> SpectrumText.write(Spectrum.of(results.example(link)), format());
      case LATTICE -> figure(Figures.lattice(link));
      case FENCE -> figure(Figures.fence(link, results));
      case TREE -> figure(Figures.tree(link, results));
      case PLOT -> figure(Figures.plot(link, results));
      case TABLE -> table(results);
    };
  }

  private String example(Results results) {
    return switch (format()) {
      case LATEX -> LatexDocument.write(link, results, address());
      case JSON -> JsonText.file(results.example(link), address());
      default -> AlgebraSystem.of(format()).script(results.example(link), address());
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

  private String table(Results results) {
    return switch (format()) {
      case LATEX -> LatexTable.write(results.rows(link), address());
      case B_FILE -> BFile.write(link.get(Keys.TABLE), results.entries(link), address());
      default -> Csv.write(results.rows(link), format() == Format.SPREADSHEET);
    };
  }
}
