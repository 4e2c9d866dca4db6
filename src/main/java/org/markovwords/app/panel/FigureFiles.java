package org.markovwords.app.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Link;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgFile;
import org.markovwords.figure.scene.TikzWriter;
import org.markovwords.text.notation.Latex;

/** The formats in which every figure is exported. */
public final class FigureFiles {
  private FigureFiles() {}

  /** Offers SVG, PNG and TikZ. The answer for PNG is an SVG, which the browser rasterises. */
  public static List<Exporter.Offer> of(BiFunction<Link, Calculator, Scene> figure) {
    List<Exporter.Offer> offers = new ArrayList<>();
    for (Format format : List.of(Format.SVG, Format.SVG_TEXT, Format.PNG, Format.TIKZ)) {
      offers.add(
          new Exporter.Offer(
              format,
              true,
              (link, calculator) -> write(figure.apply(link, calculator), format, link)));
    }
    return offers;
  }

  private static Answer write(Scene scene, Format format, Link link) {
    boolean blackAndWhite = link.get(InternalKeys.BLACK_AND_WHITE);
    String address = link.get(InternalKeys.ADDRESS);
    String picture = SvgFile.write(scene, blackAndWhite, format == Format.SVG_TEXT, address);
    String text =
        format == Format.TIKZ
            ? Latex.comment(address) + TikzWriter.picture(scene, blackAndWhite)
            : picture;
    return new Answer(Answer.Status.DONE, text, picture, scene.note(), Optional.empty());
  }
}
