package org.markovwords.app.topics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.markovwords.app.link.AddressParts;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.ParsedAddress;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.topics.exercise.ExerciseFigure;
import org.markovwords.app.topics.results.ResultsTopic;
import org.markovwords.math.markov.Limits;
import org.markovwords.math.markov.Permutation;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;
import org.markovwords.text.notation.ResultField;

/** Makes an export from the text of a link, for programs. It gives what the page's dialog gives. */
public final class Rendering {
  /** The address that a file quotes when only the keys of a link are given. */
  private static final String DEFAULT_PAGE = "index.html";

  private final Exporter exporter;
  private final Link link;

  /**
   * Reads what is to be exported.
   *
   * @param subject the name of an exporter, or the key of a result
   */
  public Rendering(AddressParts address, String subject) {
    Link settings = ResultsTopic.exporting(Key.oneOf(subject.strip(), subjects(), name -> name));
    address.requireKnownKeys(Keys.join(Topics.PUBLIC_KEYS, InternalKeys.BLACK_AND_WHITE));
    ParsedAddress parsed =
        Topics.readAddress(address.search(), address.fragment(), InternalKeys.BLACK_AND_WHITE);
    if (!parsed.problems().isEmpty()) {
      throw new Refusal(Lists.join(" ", parsed.problems(), ParsedAddress.Problem::message));
    }
    String page = address.page().isEmpty() ? DEFAULT_PAGE : address.page();
    link = Topics.forExport(parsed.link(), settings, page);
    exporter = Topics.exporter(link);
  }

  /**
   * The valid subjects: the name of each exporter except "result" and "exercise", and the key of
   * each {@link ResultField}.
   */
  public static List<String> subjects() {
    List<String> names = new ArrayList<>();
    Topics.EXPORTERS.stream()
        .filter(
            exporter -> exporter != ResultsTopic.EXPORTER && exporter != ExerciseFigure.EXPORTER)
        .forEach(exporter -> names.add(exporter.name()));
    Stream.of(ResultField.values()).forEach(field -> names.add(field.key()));
    return names;
  }

  /**
   * The subject's formats, its default first. PNG is not among them, since only a browser can paint
   * it.
   */
  public List<Format> formats() {
    return exporter.offers().stream()
        .map(Exporter.Offer::format)
        .filter(format -> format != Format.PNG)
        .toList();
  }

  /** The file in the named format, or in the default one if the name is empty. */
  public Answer in(String format) {
    return answer(link, format);
  }

  /** Whether the subject reads the key of this name. */
  public boolean reads(String key) {
    return exporter.keys().stream().map(Key::name).anyMatch(key::equals);
  }

  /** Whether the file is known to be the same for every σ. Where that is quick, it is tried. */
  public boolean ignoresSigma(String format) {
    if (!exporter.keys().contains(Keys.SIGMA)) {
      return true;
    }
    List<Link> orders =
        Stream.of(Permutation.values()).map(sigma -> link.with(Keys.SIGMA, sigma)).toList();
    try {
      return orders.stream().allMatch(exporter::isLight)
          && orders.stream().map(each -> answer(each, format).text()).distinct().limit(2).count()
              == 1;
    } catch (Refusal underAnotherOrder) {
      return false;
    }
  }

  private Answer answer(Link shown, String format) {
    Format chosen =
        format.isEmpty()
            ? formats().get(0)
            : Key.oneOf(Strings.lowerCase(format.strip()), formats(), Names::of);
    Link request = shown.with(InternalKeys.FORMAT, chosen).declaring(exporter.keys());
    Calculator calculator = Calculator.unrestricted(Progress.silent());
    if (exporter.keys().contains(Keys.SLOPE) && exporter.keys().contains(Keys.K)) {
      Limits.require(calculator.query(request));
    }
    return exporter.answer(request, calculator);
  }
}
