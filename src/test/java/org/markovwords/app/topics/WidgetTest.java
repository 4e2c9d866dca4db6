package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.app.link.Link;

class WidgetTest {
  @ParameterizedTest
  @CsvSource({
    "view=search, t=2/3&view=segment, false",
    "view=search&panels=table, t=2/3&view=segment, false",
    "'view=search&panels=lattice,table', t=2/3&view=segment, true",
    "'view=search&panels=lattice,table&edit=0', t=2/3&view=segment, false",
    "view=search&edit=0, sort=number, true",
    "panels=orders, sigma=231, true",
    "panels=orders&edit=0, sigma=231, false",
    "view=guide, view=guide&at=signs, false",
    "panels=matrices, view=beyond, false"
  })
  void aLinkIsFollowedInPlaceOnlyIfTheWidgetStaysAndShowsIt(
      String widget, String change, boolean inPlace) {
    assertEquals(
        inPlace,
        new Widget(Links.of("embed=1&" + widget)).canFollow(Link.parse(change, Topics.KEYS)));
  }
}
