package org.markovwords.app.topics.spectrum;

import java.util.List;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.math.markov.Spectrum;

/** The quadratic irrational of a slope, its form, and its Lagrange constant. */
public final class SpectrumTopic {
  private static final Panel SPECTRUM =
      new Panel("spectrum", Priority.DEBOUNCED, Cost.EXAMPLE, Keys.QUERY, SpectrumPanel::render);

  static final Exporter EXPORTER =
      new Exporter(
          "spectrum",
          "Spectrum",
          Cost.EXAMPLE,
          Keys.QUERY,
          List.of(offer(Format.TEXT), offer(Format.LATEX)));

  public static final Topic TOPIC =
      new Topic(
          List.of(
              Section.chapter(
                  "spectrum", "Spectrum", View.SEGMENT, "The Lagrange spectrum", SPECTRUM)),
          List.of(EXPORTER));

  private SpectrumTopic() {}

  private static Exporter.Offer offer(Format format) {
    return Exporter.Offer.text(
        format,
        (link, calculator) -> SpectrumText.write(Spectrum.of(calculator.example(link)), format));
  }
}
