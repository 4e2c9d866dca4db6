package org.markovwords.app.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.Samples;
import org.markovwords.app.topics.Links;
import org.markovwords.app.topics.Topics;
import org.markovwords.app.topics.search.SearchTopic;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Permutation;

class LinkTest {
  private static ParsedAddress arrival(String fragment) {
    return ParsedAddress.read("", fragment, Topics.PUBLIC_KEYS);
  }

  private static String shortest(String fragment) {
    ParsedAddress arrival = arrival(fragment);
    assertEquals(List.of(), arrival.problems());
    return arrival.link().only(Topics.PUBLIC_KEYS).withoutDefaults().toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "t=2/5&k=1,2,0&sigma=123",
        "k=1,2,0&t=0.4&future=1",
        "t=2%2F5&k=1%2C2%2C0",
        "t=2/5&amp;k=1,2,0",
        "t%3D2%2F5%26k%3D1%2C2%2C0",
        "t=2/5%26k%3D1,2,0",
        "t=2%252F5&k=1%252C2%252C0",
        "t=%E2%85%96&k=1+2+0&sigma=id",
        "t=2/5&&k=1,2,0&view=segment&step=0"
      })
  void formsOfThePapersLink(String fragment) {
    assertEquals("t=2/5&k=1,2,0&sigma=123", shortest(fragment));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t=2/5&k=1,2,0&sigma=231|.",
        "t=2/5&k=1,2,0&sigma=231|)",
        "t=2/5&sigma=231&k=1,2,0|,",
        "k=1,2,0&t=3/5|).",
        "t=3/5&view=trees|!",
        "t=3/5&embed=1|>",
        "t=3/5&layers=signs,cohn|.",
        "t=3/5&step=4|;",
        "t=3/5&sigma=(1+2+3)|)."
      })
  void punctuationAfterALinkKeepsItsLastKey(String fragment, String marks) {
    assertEquals(shortest(fragment), shortest(fragment + marks));
  }

  @Test
  void aSlopeAloneIsClassical() {
    assertEquals("t=3/5&k=0,0,0&sigma=123", shortest("t=3/5"));
  }

  @Test
  void theFragmentOverridesTheQuery() {
    assertEquals(
        "t=1/2&k=4,5,6&sigma=123",
        Topics.shortest(ParsedAddress.read("t=3/5&k=4,5,6", "t=1/2", Topics.PUBLIC_KEYS).link())
            .toString());
  }

  /** Links are stored in people's notes, so this one must keep its meaning for good. */
  @Test
  void everyKeyOfVersion1ReadsBack() {
    String link =
        "t=3/5&k=10%5E30%2B1,2,0&sigma=231&view=search&shifted=1&layers=letters,signs,midpoints,grid,parts,cohn&zoom=2500,-10,100&step=4&shifted-fence=1&ideal=1,2,7"
            + "&tree=cohn-matrix&find=%3Cb%3E%2525%26&table=collisions&max=10%5E60&height=9&sort=-characteristic&embed=1&panels=lattice,fence,plot&edit=0&theme=transparent-dark";
    assertEquals(link, shortest(link));
    assertEquals("<b>%25&", arrival(link).link().get(SearchTopic.FIND));
  }

  @Test
  void aBrokenKeyIsNamedAndTheRestKept() {
    ParsedAddress arrival = arrival("t=3/5&k=1,2&sigma=231&layers=nonsense");
    assertEquals("t=3/5&k=0,0,0&sigma=231", Topics.shortest(arrival.link()).toString());
    assertTrue(
        arrival.problems().get(0).notice().contains("“k”")
            && arrival.problems().get(1).notice().contains("“layers”"),
        arrival.problems().toString());
  }

  @Test
  void aLinkOfFiveMegabytesIsRefused() {
    assertTrue(
        arrival("k=" + "1".repeat(5_000_000))
            .problems()
            .get(0)
            .notice()
            .contains("limit of 4,200,000"));
  }

  @Test
  void aNewSlopeEndsTheWalkAndTheZoom() {
    Link link = arrival("t=3/5&step=3&zoom=1,1,99&ideal=1&layers=signs").link();
    assertEquals(
        "t=1/1&k=0,0,0&sigma=123&layers=signs",
        Topics.shortest(link.after(Link.of(Keys.SLOPE, Slope.ONE))).toString());
    assertEquals(3, link.after(Link.of(Keys.SIGMA, Permutation.S321)).get(SegmentTopic.STEP));
  }

  @Test
  void aKeyCanBeAddedToAnAddressThatWasEncodedWhole() {
    AddressParts address = AddressParts.read("app.html#t%3D3%2F7").with(Keys.K, "1+1,2,0");
    assertEquals(new Slope(3, 7), arrival(address.fragment()).link().get(Keys.SLOPE));
    assertEquals(
        Samples.integers(2, 2, 0), Links.query(address.fragment()).equation().coefficients());
  }
}
