package org.markovwords.app.topics;

import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Section;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;

/** Writes the empty sections of all topics into index.html, at build time. */
public final class Skeleton {
  private Skeleton() {}

  /**
   * Replaces placeholders such as {{chapters}}, and throws if a panel or an input has no element.
   */
  public static String fill(String template) {
    String page = template;
    for (Section.Region region : Section.Region.values()) {
      String sections =
          Lists.join(
              "", Topics.SECTIONS, section -> section.layout().apply(section, region).toString());
      page = page.replace("{{" + Names.of(region) + "}}", sections);
    }
    for (Panel panel : Topics.PANELS) {
      requireOnce(page, " data-panel=\"" + panel.id() + "\"");
    }
    for (Input input : Topics.INPUTS) {
      requireOnce(page, " id=\"" + input.id() + "\"");
      requireOnce(page, " id=\"" + input.id() + "-problem\"");
    }
    return page;
  }

  private static void requireOnce(String page, String attribute) {
    if (!page.contains(attribute) || page.indexOf(attribute) != page.lastIndexOf(attribute)) {
      throw new IllegalStateException("index.html needs exactly one element with" + attribute);
    }
  }
}
