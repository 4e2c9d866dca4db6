package org.markovwords.figure.scene;

import org.markovwords.figure.typeface.FontFiles;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.text.notation.Markup;

/** Writes a scene as an SVG file that stands alone, with a group for each kind of mark. */
public final class SvgFile {
  private SvgFile() {}

  /**
   * Writes the file, with a link in its description.
   *
   * @param editable whether labels are text, with the fonts inside, and not outlines
   */
  public static String write(Scene scene, boolean blackAndWhite, boolean editable, String link) {
    Palette palette = Palette.inFile(blackAndWhite);
    SvgOutlines outlines = new SvgOutlines();
    Markup body = new Markup();
    for (Scene.Run run : scene.runs()) {
      body.text("\n").start("g").with("data-kind", run.kind());
      for (Mark mark : run.marks()) {
        body.text("\n");
        if (!(mark instanceof Mark.Text text)) {
          SvgPaths.start(mark, palette, body).ifPresent(Markup::end);
        } else if (editable) {
          SvgLabels.write(text, palette, body);
        } else {
          outlines.write(text, palette, body);
        }
      }
      body.end();
    }
    Markup svg =
        SvgWriter.start(scene).with("xmlns", "http://www.w3.org/2000/svg").with("role", "img");
    if (editable) {
      svg.with("font-family", Typeface.FAMILY).with("xml:space", "preserve");
    } else {
      svg.with("xmlns:xlink", "http://www.w3.org/1999/xlink");
    }
    String description = scene.description();
    int stop = description.indexOf(". ");
    svg.start("title").text(stop < 0 ? description : description.substring(0, stop + 1)).end();
    svg.start("desc").text(description + " " + link).end();
    svg.add(editable ? new Markup() : outlines.definitions());
    svg.start("rect")
        .with("width", Vec.format(scene.width()))
        .with("height", Vec.format(scene.height()))
        .with("fill", "#FFFFFF")
        .end();
    svg.add(body).text("\n");
    return (editable ? svg.start("style").text(FontFiles.css()).end() : svg).end() + "\n";
  }
}
