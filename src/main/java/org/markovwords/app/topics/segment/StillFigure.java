package org.markovwords.app.topics.segment;

import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Link;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.segment.Arrangement;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.LatticeFigure;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.Ribbon;
import org.markovwords.figure.segment.Room;
import org.markovwords.text.notation.Markup;

/** The lattice figure with no tools and no gestures, as the guide and the exercise show it. */
public final class StillFigure {
  /** A fixed height that fits one row of any ribbon, and leaves room for a question below. */
  private static final double STEADY_HEIGHT = 300;

  private StillFigure() {}

  /**
   * Lays the lattice out upright if its labels fit, and otherwise as a ribbon. The link gives the
   * width, and says whether it is printed.
   *
   * @param steady whether to use the same height for every slope
   */
  public static Layout layOut(Content content, Link link, boolean steady) {
    int width = link.get(InternalKeys.WIDTH);
    Room room =
        steady
            ? new Room(Room.Medium.FRAME, width, STEADY_HEIGHT, STEADY_HEIGHT)
            : Room.onPage(width);
    return ChosenSegment.forMedium(Arrangement.AUTO.layOut(content, room), link);
  }

  /** Draws the figure, with a note on how to read it if it is a ribbon. */
  public static Markup draw(Layout layout, Focus focus) {
    return framed(layout, SvgWriter.picture(LatticeFigure.draw(layout, focus)));
  }

  /**
   * Puts a picture of a layout into its container. A ribbon gets a note above it on how to read it.
   */
  public static Markup framed(Layout layout, Markup picture) {
    Markup html = new Markup();
    if (layout instanceof Ribbon ribbon) {
      html.add(
          Typeset.note(
              "To make room, the picture below is turned until the segment lies level, with your"
                  + " left above it. The edges keep their colours."
                  + (ribbon.isWhole() ? "" : " Only a part is in view.")));
    }
    return html.add(LatticePanels.stage(layout, " still", picture).end());
  }
}
