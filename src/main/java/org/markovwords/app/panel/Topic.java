package org.markovwords.app.panel;

import java.util.List;

/**
 * One feature of the page, such as the fence or the tables: its sections, exports and input fields.
 * Its link keys are those that its panels and exporters declare.
 */
public record Topic(List<Section> sections, List<Exporter> exporters, List<Input> inputs) {
  public Topic(List<Section> sections, List<Exporter> exporters) {
    this(sections, exporters, List.of());
  }

  public Topic(Section... sections) {
    this(List.of(sections), List.of());
  }
}
