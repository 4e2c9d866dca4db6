package org.markovwords.app.topics.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Samples;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Section;
import org.markovwords.app.topics.Links;
import org.markovwords.app.topics.Topics;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.lattice.PreSnakeDecomposition;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.Cancellation;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;
import org.markovwords.math.words.WordTree;
import org.markovwords.support.Lists;
import org.markovwords.support.Progress;

/** The instances of the Paper view, against the paper's own examples. */
class PaperTest {
  private static String markup(String panel, String fragment) {
    return Topics.task(panel)
        .run(Links.of(fragment), Calculator.unrestricted(Progress.silent()))
        .text();
  }

  /** A panel's text without spaces and figures. Struck letters stand in square brackets. */
  private static String text(String panel, String fragment) {
    return markup(panel, fragment)
        .replaceAll("<svg.*?</svg>", "")
        .replace("<del>", "[")
        .replace("</del>", "]")
        .replaceAll("<[^>]*>| ", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2.1 | t=2/5 | 3·1−1·2=1",
        "2.3 | t=2/5&k=1,2,0&sigma=213 | t=5/2,σ=312",
        "3.1 | t=1/3 | yz[y−1]b[y]cyz−1y−1",
        "3.1 | t=2/5 | Thelastturnisright",
        "3.8 | t=1/2 | [x−1]Ω(0/1)−1[x]yzy−1",
        "3.8 | t=1/1 | [x]y[z][z−1]",
        "3.9 | t=1/4 | Case(1)",
        "3.9 | t=4/1 | Case(2)",
        "3.9 | t=2/5 | r=1/3yzyz−1y−1yzy−1z−1y−1",
        "3.9 | t=2/5 | s=1/2yzy−1yz−1y−1",
        "3.9 | t=1/1 | Noneofthethreecases",
        "3.10 | t=2/5 | 3·2/5=1+1/5",
        "3.10 | t=3/1 | nofractionalpart",
        "3.11 | t=2/5 | PG(r)has6,thedarksquare2andPG(s)4",
        "3.12 | t=2/5&k=1,2,0 | −19302+1·1930+1/8227=−453",
        "3.12 | t=5/7&k=3,0,1&sigma=312 | X=−1−110Y=1−15−4Z=1−21−1",
        "3.3 | t=1/1 | =1letter,",
        "4.6 | t=1/2 | yendzy−1endCut",
        "4.6 | t=2/5 | yendzy−11z−1y−1xy3zy1z−1y−1endCut",
        "4.7 | t=1/2 | twoendsandnopiece",
        "3.12 | t=2/5&k=1,2,0 |"
            + " N(4,3,1,4,5,1,3,4)=8227N(4,3,1,4,5,1,3)=1931N(3,1,4,5,1,3,4)=1930N(3,1,4,5,1,3)=453",
        "4.5 | t=2/5 | ct=ppqppalindromeq",
        "4.5 | t=0/1 | Try2/5",
        "4.9 | t=2/5 | Try1/1",
        "recursion | t=2/5&k=1,2,0 | D0/1=1601",
        "recursion | t=2/5&k=1,2,0 | =474311112782271930",
        "recursion | t=2/5&k=0,0,0 | vanishesateveryvertex",
        "5.1 | t=2/5&k=1,2,0 | 6·8227−1−1930=47431",
        "5.2 | t=2/5&k=1,2,0 | N(5,1,3,3,1,5,4,1,3,4)=47431",
        "5.6 | t=2/5&k=1,2,0 | =−160−1=−1K0−1",
        "5.6 | t=2/5&k=1,2,0 | =−47431111278227−1930",
        "spectrum | t=0/1&k=0,0,0 | √5=\u00a02.236067…",
        "spectrum | t=0/1&k=1,2,0 | =√21=",
        "spectrum | t=1/0&k=1,2,0 | =√32=",
      })
  void anInstanceHasThePapersValues(String result, String fragment, String expected) {
    String shown = text("paper-" + result, fragment);
    assertTrue(shown.contains(expected), shown);
  }

  /**
   * Only the middle letters of the two neighbours' own words differ from those of the same edges in
   * ω_t.
   */
  @Test
  void exactlyTheMarkedLettersFlip() {
    for (Slope slope : Samples.slopesUpTo(30)) {
      PreSnakeDecomposition parts = PreSnakeDecomposition.of(slope);
      Triple<Slope> triple = FareyTree.tripleOf(slope);
      List<Integer> differing = new ArrayList<>();
      for (boolean left : List.of(true, false)) {
        Slope neighbour = left ? triple.left() : triple.right();
        Stretch part = left ? parts.left() : parts.right();
        List<Letter> own =
            neighbour.isBoundary() ? List.of() : WordTree.INSTANCE.at(neighbour).letters();
        List<Letter> inWhole = Segment.plain(slope).word(part).letters();
        assertEquals(own.size(), inWhole.size());
        IntStream.range(0, own.size())
            .filter(n -> own.get(n) != inWhole.get(n))
            .forEach(n -> differing.add(part.from() + 1 + 2 * n));
      }
      assertEquals(differing, parts.flipped(), slope::toString);
    }
  }

  @Test
  void whatIsNotStruckOutIsTheReducedProduct() {
    Random random = new Random(31);
    for (int trial = 0; trial < 500; trial++) {
      List<Word> factors =
          Stream.generate(
                  () ->
                      Word.of(
                          random
                              .ints(random.nextInt(6), 0, 4)
                              .mapToObj(i -> Letter.values()[i])
                              .toList()))
              .limit(3)
              .toList();
      assertEquals(
          factors.get(0).times(factors.get(1)).times(factors.get(2)).toString(),
          Lists.join("", Cancellation.in(factors), factor -> factor.kept().toString()));
    }
  }

  @Test
  void aResultHasATickOnlyWhereItAppliesAndWasChecked() {
    assertTrue(markup("tick-3.9", "t=2/5").contains("✓"));
    assertEquals("", markup("tick-3.9", "t=1/1"));
    assertTrue(markup("tick-3.9", "t=1/5000").contains("Not checked"));
  }

  @Test
  void citationsAndTheFirstScreensTickLeadHere() {
    assertTrue(markup("monodromy", "").contains("href=\"#view=paper&amp;at=3.12\""));
    assertTrue(markup("checks", "").contains("href=\"#view=paper\""));
    assertEquals(
        List.of("paper-3.9"),
        Topics.shownBy(Links.of("view=paper&at=3.9&embed=1")).stream().map(Section::name).toList());
    assertFalse(Typeset.prose("Theorem 3.1, Lemma 3.111").toString().contains("<a"));
  }

  @Test
  void theLegendSaysWhatTheTintsMean() {
    assertTrue(text("legend", "").contains("(tinted)"));
    assertFalse(text("legend", "layers=signs,parts").contains("(tinted)"));
  }

  @Test
  void thePlotHasAConstantForEachNumberAndLabel() {
    // The plot has one point for each of 1, 2 and 5, and for k = (1, 2, 0) three for the number 1.
    assertTrue(markup("plot", "k=0,0,0&max=5").contains("The 3 Lagrange constants"));
    assertTrue(markup("plot", "k=1,2,0&max=1").contains("The 3 Lagrange constants"));
    assertTrue(
        markup("plot", "k=0,0,0&table=collisions").contains("no collision up to this bound"));
  }

  @Test
  void theAxisOfConstantsHasNoNegativeLabel() {
    // K = 33, and the constant of 1 is √525, over 10 below it. So the axis begins at K − 100.
    String labels = markup("plot", "k=10,10,10&max=1").replaceAll("<[^>]*>|\\s", "");
    assertTrue(labels.contains("K−100"), labels);
    assertFalse(labels.contains("67"), labels);
  }
}
