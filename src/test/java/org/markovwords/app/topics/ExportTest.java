package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Samples;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.Percent;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Exporter;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.GmTree;
import org.markovwords.math.markov.Query;
import org.markovwords.support.Names;
import org.markovwords.text.reading.Sought;

class ExportTest {
  private static final String HOSTILE = Percent.encode("</desc><script>\"*)\n\\input{x}", "");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "word|text|yzYZYxyzyZY",
        "word|latex|yzy^{-1}z^{-1}y^{-1}xyzyz^{-1}y^{-1}",
        "sequence|text|(4, 3, 1, 4, 5, 1, 3, 4)",
        "triple|text|((81, 2), (8227, 1), (17, 3))",
        "cohn-matrix|text|[[47431, 11127], [8227, 1930]]",
        "monodromy|latex|\\begin{bmatrix}1930&-453\\\\8227&-1931\\end{bmatrix}",
        "farey-triple|latex|(\\frac{1}{3},\\frac{2}{5},\\frac{1}{2})"
      })
  void aResultIsCopiedAsThePaperHasIt(String field, String format, String expected) {
    assertEquals(expected, Exports.of("subject=result&field=" + field + "&format=" + format));
  }

  @Test
  void aLongResultIsCopiedInFullAndReadsBack() {
    String number = new GmTree(Query.PAPER.parameters()).at(new Slope(1, 800)).value().toString();
    assertEquals(number, Exports.of("t=1/800&subject=result&field=markov-number&format=text"));
    assertEquals(
        number,
        Exports.of("t=1/800&subject=result&field=markov-number&format=latex")
            .replaceAll("\\\\allowbreak\\s", ""));
    assertEquals(
        new Slope(55, 89),
        Sought.findWord(Exports.of("t=55/89&subject=result&field=word&format=latex"))
            .orElseThrow()
            .slope());
  }

  @Test
  void everyExportWithRoomCarriesItsLinkAndNoMarkupOfTheUsers() {
    for (Exporter exporter : Topics.EXPORTERS) {
      String subject = exporter.name();
      String k = List.of("conventions", "q-markov").contains(subject) ? "0,0,0" : "1,2,0";
      for (Format format : exporter.offers().stream().map(Exporter.Offer::format).toList()) {
        String text =
            Exports.of(
                "subject="
                    + subject
                    + "&format="
                    + Names.of(format)
                    + "&k="
                    + k
                    + "&layers=signs&find="
                    + HOSTILE
                    + "&page="
                    + HOSTILE);
        // A value that is copied into a text or a formula comes alone.
        boolean isFormula =
            List.of(Format.TEXT, Format.LATEX).contains(format)
                && !List.of("example", "table", "sheet", "solutions").contains(subject);
        boolean hasRoom = !isFormula && !format.extension().equals("csv");
        assertEquals(
            hasRoom,
            text.replace("&amp;", "&").contains("#t=2/5&k=" + k + "&sigma=123&layers=signs"),
            subject + " " + format);
        assertFalse(
            text.contains("<script") || text.contains("\\input") || text.contains("\"*)"),
            subject + " " + format);
      }
    }
  }

  @Test
  void everyLabelOfAPictureHasSevenPointsOrMore() {
    for (Exporter exporter : Topics.EXPORTERS) {
      boolean drawn = exporter.offers().stream().anyMatch(offer -> offer.format() == Format.TIKZ);
      for (String link :
          drawn
              ? List.of(
                  "t=2/5",
                  "t=13/5&tree=gm",
                  "t=1/12&tree=word",
                  "t=55/89&tree=matrix&k=1000,2,0",
                  "t=1/1000&tree=cohn-matrix")
              : List.<String>of()) {
        Answer picture = Exports.attempt("format=tikz&subject=" + exporter.name() + "&" + link);
        Pattern.compile("text=\\w+, scale=([\\d.]+)")
            .matcher(picture.text())
            .results()
            .forEach(
                scale ->
                    assertTrue(
                        Double.parseDouble(scale.group(1)) >= 0.7,
                        exporter.name() + " " + link + " " + scale.group()));
      }
    }
  }

  @Test
  void theAxisOfThePlotHasDecimals() {
    String plot = Exports.of("subject=plot&format=svg-text&k=0,0,0");
    assertTrue(plot.contains(">2.8<") && plot.contains(">2.4<"), plot);
  }

  @Test
  void aFigureHasTheLayersOfTheLinkAndCanBeBlackAndWhite() {
    String letters = Exports.of("subject=lattice&format=svg-text&layers=letters");
    assertEquals(11, letters.split("font-style=\"italic\"").length - 1);
    assertFalse(
        letters.contains(">+<")
            || letters.contains("foreignObject")
            || letters.contains("var(")
            || letters.contains("class=\"fill-")
            || letters.contains("class=\"line-"));
    Matcher colours =
        Pattern.compile("[#{]([0-9A-F]{6})")
            .matcher(
                Exports.of("subject=lattice&format=svg&layers=cohn,parts,signs&black-and-white=1")
                    + Exports.of("subject=tree&tree=word&format=tikz&black-and-white=1"));
    List<String> found = colours.results().map(colour -> colour.group(1)).toList();
    assertTrue(
        found.size() > 5 && found.stream().allMatch(colour -> colour.matches("(..)\\1\\1")),
        found.toString());
  }

  @Test
  void tables() {
    assertEquals(
        List.of("1 1", "2 2", "3 5", "4 13"),
        Exports.of("k=0,0,0&subject=table&format=b-file&max=13").lines().skip(1).toList());
    assertTrue(
        Exports.of("subject=table&format=csv&max=8227")
            .endsWith("\r\n2/5,123,8227,1,1930,81,17\r\n"));
    assertTrue(
        Exports.of("subject=table&format=spreadsheet&max=8227")
            .endsWith("\r\n\"=\"\"2/5\"\"\",123,8227,1,1930,81,17\r\n"));
  }

  @Test
  void onlyTheCsvForSpreadsheetsNamesItsSeparator() {
    String headings = "slope,sigma,m_t,label,u_t,m_r,m_s\r\n";
    assertTrue(Exports.of("subject=table&format=spreadsheet").startsWith("sep=,\r\n" + headings));
    assertTrue(Exports.of("subject=table&format=csv").startsWith(headings + "0/1,123,1,1,,,\r\n"));
  }

  /** Python refuses a literal of more than 4,300 digits. */
  @Test
  void sageGetsLongIntegersAsStrings() {
    String longest = "1" + "0".repeat(4299);
    assertTrue(
        Exports.of("subject=example&format=sage&t=1/1&k=10^4299,10^4300,0")
            .contains("gmK = [" + longest + ", Integer(\"" + longest + "0\"), 0]\n"));
    String script = Exports.of("subject=example&format=sage&t=1/10000");
    Int number = new GmTree(Query.PAPER.parameters()).at(new Slope(1, 10_000)).value();
    assertTrue(script.contains("gmMarkovNumber = Integer(\"" + number + "\")\n"));
    assertFalse(Pattern.compile("[ (\\[]-?\\d{4301}").matcher(script).find());
  }

  @Test
  void whatIsTooLargeForItsFormatIsRefused() {
    Samples.assertRefused(
        "TeX would run out of memory", () -> Exports.of("t=1/6000&subject=example&format=latex"));
    Samples.assertRefused("5,000 rows", () -> Exports.of("subject=table&format=latex&max=10^60"));
    Samples.assertRefused(
        "b-file",
        () -> Exports.of("k=10^600,0,0&subject=table&table=slopes&height=4&format=b-file"));
    Samples.assertRefused(
        "spreadsheet",
        () -> Exports.of("k=10^4000,0,0&subject=table&table=slopes&height=4&format=spreadsheet"));
  }
}
