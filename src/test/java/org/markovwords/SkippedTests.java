package org.markovwords;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;

/**
 * The last step of {@code mvn verify}: reads the test reports, and names what was skipped and why.
 */
public final class SkippedTests {
  private SkippedTests() {}

  public static void main(String[] args) throws Exception {
    Map<String, Set<String>> classesByReason = new TreeMap<>();
    for (String folder : List.of("surefire-reports", "failsafe-reports")) {
      File[] reports =
          new File("target", folder).listFiles((unused, name) -> name.startsWith("TEST-"));
      for (File report : Objects.requireNonNullElse(reports, new File[0])) {
        var skipped =
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report)
                .getElementsByTagName("skipped");
        for (int i = 0; i < skipped.getLength(); i++) {
          Element entry = (Element) skipped.item(i);
          String reason =
              (entry.getAttribute("message") + entry.getTextContent())
                  .replaceFirst("(?s).*?Assumption failed: (.*? is not installed).*", "$1");
          classesByReason
              .computeIfAbsent(reason, unused -> new TreeSet<>())
              .add(report.getName().replaceAll(".*\\.(\\w+)\\.xml", "$1"));
        }
      }
    }
    System.out.println(
        classesByReason.isEmpty() ? "No test was skipped." : "Some tests were skipped:");
    classesByReason.forEach(
        (reason, classes) -> System.out.println("  " + reason + ": " + String.join(", ", classes)));
  }
}
