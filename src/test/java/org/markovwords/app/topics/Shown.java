package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.support.Progress;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A rendered panel or a part of one, parsed by the JDK. */
public record Shown(Element element) {
  public static Shown parse(String markup) {
    try {
      InputSource source = new InputSource(new StringReader("<div>" + markup + "</div>"));
      return new Shown(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(source)
              .getDocumentElement());
    } catch (IOException | SAXException | ParserConfigurationException malformed) {
      throw new AssertionError(markup, malformed);
    }
  }

  /** Renders a panel as the worker would. A refusal gives its message. */
  public static Shown panel(String id, String fragment) {
    Answer answer =
        Topics.task(id).run(Links.of(fragment), Calculator.unrestricted(Progress.silent()));
    assertNotEquals(Answer.Status.FAILED, answer.status(), answer::text);
    return parse(answer.isDone() ? answer.text() : Typeset.absent(answer.text()).toString());
  }

  public String attribute(String name) {
    return element.getAttribute(name);
  }

  public boolean has(String className) {
    return List.of(attribute("class").split(" ")).contains(className);
  }

  /** The descendants that pass a test, in the order of the document. */
  public List<Shown> all(Predicate<Shown> test) {
    var nodes = element.getElementsByTagName("*");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> new Shown((Element) nodes.item(i)))
        .filter(test)
        .toList();
  }

  public List<Shown> withClass(String className) {
    return all(part -> part.has(className));
  }

  public List<Shown> withTag(String tag) {
    return all(part -> part.element.getTagName().equals(tag));
  }

  /** The {@link #text} of each descendant that has a class. */
  public List<String> texts(String className) {
    return withClass(className).stream().map(Shown::text).toList();
  }

  /** The text in {@link #compact} form, with ¯ before an overlined letter. */
  public String text() {
    return compact(raw(element));
  }

  public boolean says(String phrase) {
    return text().contains(compact(phrase));
  }

  /** Drops all spaces but one between two numbers. */
  public static String compact(String text) {
    return text.replaceAll("[\\s\u00a0\u2003\u2009]+", " ").replaceAll("(?<!\\d) | (?!\\d)", "");
  }

  private static String raw(Node node) {
    if (!(node instanceof Element parent)) {
      return node.getNodeValue();
    }
    StringBuilder text = new StringBuilder(new Shown(parent).has("overlined") ? "¯" : "");
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      text.append(raw(child));
    }
    return text.toString();
  }

  /** The points of an SVG path, or the position of an SVG text. */
  public List<Point2D> points() {
    String source =
        element.hasAttribute("d")
            ? attribute("d").replace("h.01", "")
            : attribute("x") + " " + attribute("y");
    double[] numbers =
        Pattern.compile("-?[\\d.]+")
            .matcher(source)
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group()))
            .toArray();
    return IntStream.range(0, numbers.length / 2)
        .<Point2D>mapToObj(i -> new Point2D.Double(numbers[2 * i], numbers[2 * i + 1]))
        .toList();
  }
}
