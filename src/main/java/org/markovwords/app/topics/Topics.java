package org.markovwords.app.topics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.markovwords.app.link.Embed;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.ParsedAddress;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Task;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.topics.checks.ChecksTopic;
import org.markovwords.app.topics.cohn.CohnTopic;
import org.markovwords.app.topics.conventions.ConventionsTopic;
import org.markovwords.app.topics.example.ExampleTopic;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.app.topics.exercise.ExerciseFigure;
import org.markovwords.app.topics.exercise.Quiz;
import org.markovwords.app.topics.fence.FenceTopic;
import org.markovwords.app.topics.guide.GuideTopic;
import org.markovwords.app.topics.lecture.LectureTopic;
import org.markovwords.app.topics.orderings.OrderingsTopic;
import org.markovwords.app.topics.orders.OrdersTopic;
import org.markovwords.app.topics.paper.PaperTopic;
import org.markovwords.app.topics.polynomials.PolynomialTopic;
import org.markovwords.app.topics.polynomials.RanksTopic;
import org.markovwords.app.topics.results.ResultsTopic;
import org.markovwords.app.topics.search.SearchTopic;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.app.topics.sheet.SheetTopic;
import org.markovwords.app.topics.spectrum.SpectrumTopic;
import org.markovwords.app.topics.trees.PositionTopic;
import org.markovwords.app.topics.trees.TreesTopic;

/** The registry of topics, and the lists of sections, panels and keys that are derived from it. */
public final class Topics {
  /** In the order of the page. */
  private static final List<Topic> ALL =
      List.of(
          SegmentTopic.TOPIC,
          ResultsTopic.TOPIC,
          ChecksTopic.TOPIC,
          PositionTopic.TOPIC,
          OrdersTopic.TOPIC,
          FenceTopic.TOPIC,
          CohnTopic.TOPIC,
          SpectrumTopic.TOPIC,
          PaperTopic.TOPIC,
          TreesTopic.TOPIC,
          SearchTopic.TOPIC,
          OrderingsTopic.TOPIC,
          ConventionsTopic.TOPIC,
          RanksTopic.TOPIC,
          PolynomialTopic.TOPIC,
          GuideTopic.TOPIC,
          LectureTopic.TOPIC,
          ExerciseFigure.TOPIC,
          SheetTopic.TOPIC,
          ExampleTopic.TOPIC);

  public static final List<Section> SECTIONS = gather(List.of(), ALL, Topic::sections);
  public static final List<Exporter> EXPORTERS = gather(List.of(), ALL, Topic::exporters);
  public static final List<Input> INPUTS = gather(QueryInputs.ALL, ALL, Topic::inputs);
  public static final List<Panel> PANELS = gather(Masthead.PANELS, SECTIONS, Section::panels);
  public static final List<Task> TASKS =
      gather(
          List.of(QueryCheck.TASK),
          List.of(PANELS, EXPORTERS),
          tasks -> new ArrayList<Task>(tasks));

  /**
   * The sections that an embed shows. If the list is empty, it shows the default ones of its view.
   */
  public static final Key<List<Section>> EMBEDDED =
      Key.selection("panels", SECTIONS, Section::name);

  /** Every key, in the order in which a link is written. */
  public static final List<Key<?>> KEYS = keys();

  /** The keys that may appear in the address. */
  public static final List<Key<?>> PUBLIC_KEYS = keysWith(Key.Role.NAVIGATION, Key.Role.SETTING);

  /** The keys that belong to some sections, and mean nothing where those are not shown. */
  private static final List<Key<?>> SECTION_KEYS = sectionKeys();

  private Topics() {}

  private static <S, T> List<T> gather(List<T> first, List<S> sources, Function<S, List<T>> items) {
    List<T> all = new ArrayList<>(first);
    sources.forEach(source -> all.addAll(items.apply(source)));
    return all;
  }

  private static List<Key<?>> keys() {
    List<Key<?>> last = List.of(Keys.EMBED, EMBEDDED, Keys.EDIT, Keys.THEME, InternalKeys.SUBJECT);
    List<Key<?>> keys = new ArrayList<>();
    for (Key<?> key : gather(Keys.join(Keys.QUERY, Keys.VIEW, Keys.AT), TASKS, Task::keys)) {
      if (!keys.contains(key) && !last.contains(key)) {
        keys.add(key);
      }
    }
    keys.addAll(last);
    return keys;
  }

  private static List<Key<?>> sectionKeys() {
    List<Key<?>> keys = new ArrayList<>(PUBLIC_KEYS);
    keys.retainAll(keysOf(SECTIONS));
    keys.removeAll(Keys.join(Keys.QUERY, Keys.VIEW, Keys.AT, Keys.EMBED, Keys.EDIT, Keys.THEME));
    return keys;
  }

  public static List<Key<?>> keysWith(Key.Role... roles) {
    List<Key<?>> keys = new ArrayList<>(KEYS);
    keys.removeIf(key -> !List.of(roles).contains(key.role()));
    return keys;
  }

  public static Task task(String id) {
    return Key.oneOf(id, TASKS, Task::id);
  }

  /** The section that has a task among its panels. */
  public static Optional<Section> sectionOf(Task task) {
    return SECTIONS.stream()
        .filter(section -> task instanceof Panel panel && section.panels().contains(panel))
        .findFirst();
  }

  /** The exporter that a link names as its subject. */
  public static Exporter exporter(Link link) {
    return Key.oneOf(link.get(InternalKeys.SUBJECT), EXPORTERS, Exporter::name);
  }

  /** Reads an address. An {@code at} that names no section is reported like any unreadable key. */
  public static ParsedAddress readAddress(String search, String fragment, Key<?>... moreKeys) {
    List<String> anchors = SECTIONS.stream().flatMap(section -> section.anchor().stream()).toList();
    return ParsedAddress.read(search, fragment, Keys.join(PUBLIC_KEYS, moreKeys))
        .restricting(Keys.AT, anchors);
  }

  /** The section of the link's view that its {@code at} names. */
  public static Optional<Section> sectionAt(Link link) {
    return SECTIONS.stream()
        .filter(
            section ->
                section.view() == link.get(Keys.VIEW)
                    && section.anchor().equals(Optional.of(link.get(Keys.AT))))
        .findFirst();
  }

  public static List<Section> shownBy(Link link) {
    if (link.get(LectureTopic.PRESENT)) {
      return List.of();
    }
    List<Section> chosen = chosenBy(link);
    return link.get(Exercise.QUIZ) == Quiz.OFF ? chosen : GuideTopic.withExercise(chosen);
  }

  /** The sections that a link shows when it sets no exercise. */
  private static List<Section> chosenBy(Link link) {
    boolean embed = link.get(Keys.EMBED);
    if (embed && !link.get(EMBEDDED).isEmpty()) {
      return link.get(EMBEDDED);
    } else if (embed && sectionAt(link).isPresent()) {
      return List.of(sectionAt(link).get());
    }
    View view = link.get(Keys.VIEW);
    List<Section> sections = new ArrayList<>(SECTIONS);
    sections.removeIf(section -> section.view() != view || (embed && !section.inDefaultEmbed()));
    return sections;
  }

  /**
   * A link as the address bar shows it: public keys only, without default values, and without the
   * keys that only sections of other views read.
   */
  public static Link shortest(Link link) {
    return shortest(link, List.of());
  }

  private static Link shortest(Link link, List<Key<?>> alsoKept) {
    List<Key<?>> unread = new ArrayList<>(SECTION_KEYS);
    unread.removeAll(alsoKept);
    unread.removeAll(keysReadBy(link));
    List<Key<?>> kept = new ArrayList<>(PUBLIC_KEYS);
    kept.removeAll(unread);
    return link.only(kept).withoutDefaults();
  }

  /** The keys of what a link shows. The stage also keeps those of the page that it returns to. */
  private static List<Key<?>> keysReadBy(Link link) {
    List<Key<?>> keys = keysOf(shownBy(link.without(LectureTopic.PRESENT)));
    if (link.get(LectureTopic.PRESENT)) {
      keys.addAll(LectureTopic.STAGE.keys());
    }
    return keys;
  }

  private static List<Key<?>> keysOf(List<Section> sections) {
    return gather(List.of(), gather(List.of(), sections, Section::panels), Panel::keys);
  }

  /** A link without its embedding options, for "Open in Markov Words". */
  public static Link onFullPage(Link link) {
    return onFullPage(link, keysReadBy(link));
  }

  private static Link onFullPage(Link link, List<Key<?>> alsoKept) {
    return shortest(link.without(Keys.EMBED, EMBEDDED, Keys.EDIT, Keys.THEME), alsoKept);
  }

  /**
   * The link that an exporter gets: the page's own, the export's settings, and the address that the
   * file quotes.
   */
  public static Link forExport(Link shown, Link settings, String page) {
    Link link = ExerciseFigure.inPlaceOfLattice(shown.overlaidWith(settings));
    return link.with(
        InternalKeys.ADDRESS, Embed.address(page, onFullPage(shown, exporter(link).keys())));
  }
}
