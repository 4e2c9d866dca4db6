package org.markovwords.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.MarkovWords;
import org.markovwords.support.Refusal;
import org.markovwords.text.reading.SlopeReader;

class SlopeListTest {
  /** For each line that is answered, its slope or its refusal. */
  private static List<String> read(String text, Charset charset) throws IOException {
    SlopeList list = new SlopeList(new ByteArrayInputStream(text.getBytes(charset)));
    List<String> answers = new ArrayList<>();
    while (list.advance()) {
      try {
        answers.add(SlopeReader.read(list.slope()).toString());
      } catch (Refusal refusal) {
        answers.add(list.place() + refusal.reason());
      }
    }
    return answers;
  }

  private static List<String> read(String text) throws IOException {
    return read(text, StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2/5\n3\n",
        "n,slope\n#DIV/0!,2/5\n#N/A,3\n",
        "     1\t2/5\n       \n     2\t3\n",
        "\tslope\tm\n0\t2/5\t194\n1\t3\t13\n",
        ",slope,m\n0,2/5,194\n1,3,13\n",
        "\t0\n0\t2/5\n1\t3\n",
        "r;t;note\n1/3;2/5;\"a; b\"\n2;3;t\n",
        "\"\",\"slope\"\n\"1\",\"[0,2,2]\"\n\"2\",\"3\"\n",
        "\"slope\"\n\"1\"\t\"2/5\"\n\"2\"\t\"3/1\"\n",
        "2/5\t123\t100\n3/1\t123\t100\n",
        "t    sigma  m_t\n2/5  123    194\n3    123    13\n",
        "  slope\n0   2/5\n1   3/1\n",
        "sep=,\nslope,m\n\"=\"\"2/5\"\"\",194\n=\"3\",13\n,\n",
        "# Two slopes\n[0;  2,  2];;\n\n\t3\n",
      })
  void theColumnIsFoundByItsHeadingOrAsTheOnlyOne(String list) throws IOException {
    assertEquals(List.of("2/5", "3/1"), read(list));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "spreadsheet"})
  void anExportedTableReadsBack(String format) throws IOException {
    assertEquals(
        List.of("0/1", "1/0", "1/1", "1/2", "2/1"),
        read(MarkovWords.render("table=slopes&height=3", "table", format)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2\t5", "1/3\t2/5", "1\t0.4", "1    2/5", "1/3;2/5", "1,2/5"})
  void aRowWithTwoReadingsIsRefused(String row) throws IOException {
    String answer = read(row).get(0);
    assertTrue(answer.startsWith("line 1: ") && answer.contains("heading “slope”"), answer);
  }

  @Test
  void aRowNumberAloneIsNoSlope() throws IOException {
    assertTrue(read("1\t2/5\n2\t\n").get(1).contains("no slope"));
  }

  @Test
  void aRowWithMoreCellsThanItsHeadingIsRefused() throws IOException {
    assertEquals(
        List.of("2/5", "line 3: This row has 3 cells, and the heading has 2."),
        read("slope,m\n2/5\n1/1,123,100"));
  }

  @Test
  void aMixedNumberHasOneSpace() throws IOException {
    assertEquals(List.of("3/2"), read("1 1/2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsReadWithOrWithoutItsMark(String encoding) throws IOException {
    for (String mark : List.of("", "\ufeff")) {
      assertEquals(List.of("2/5", "1/2"), read(mark + "2/5\r\n½\r\n", Charset.forName(encoding)));
    }
  }

  @Test
  void anotherEncodingIsNamedAsTheCause() throws IOException {
    assertTrue(read("½", StandardCharsets.ISO_8859_1).get(0).contains("encoding"));
    assertTrue(read("2/5", Charset.forName("UTF-32LE")).get(0).contains("encoding"));
  }
}
