package org.markovwords.app.topics.search;

import org.markovwords.app.link.Format;
import org.markovwords.app.link.Link;
import org.markovwords.text.notation.Markup;

/** The rows of a table of the Search view, as the screen, the printer and the exports need them. */
interface TableRows {
  int size();

  /** The cells of the heading. With {@code sortable}, a column that can be sorted has a button. */
  Markup headings(Link link, boolean sortable);

  /** The change of link that opens a row. */
  Link opening(int row);

  /** The text of a row's first cell, which the screen makes a link. */
  String name(int row);

  /** The cells that follow the first. */
  Markup otherCells(int row);

  /** The length in bits of a row's number. */
  int bits(int row);

  /** The table as a file that quotes an address. */
  String file(Format format, String address);
}
