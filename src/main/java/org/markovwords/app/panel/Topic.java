package org.markovwords.app.panel;

import java.util.List;

/**
 * All that the page knows of one subject. Its link keys are those that its panels and exporters
 * declare, and its place in index.html comes from its sections.
 */
public record Topic(List<Section> sections, List<Exporter> exporters, List<Input> inputs) {
  public Topic(List<Section> sections, List<Exporter> exporters) {
    this(sections, exporters, List.of());
  }

  public Topic(Section... sections) {
    this(List.of(sections), List.of());
  }
}
