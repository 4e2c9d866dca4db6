package org.markovwords.app.link;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.markovwords.app.topics.search.TableKind;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.Zoom;
import org.markovwords.figure.tree.TreeKind;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.search.Column;
import org.markovwords.support.Names;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Numeral;
import org.markovwords.text.reading.PermutationReader;
import org.markovwords.text.reading.SlopeReader;

/**
 * The keys of a link. They are promised to stay, and docs/api.md lists them.
 *
 * <p>A link is {@code key=value} pairs with {@code &} between them, after {@code #} or {@code ?}.
 * Unknown keys are ignored, and a key that is absent has its default.
 */
public final class Keys {
  public static final Key<Slope> SLOPE =
      Key.of("t", Query.PAPER.slope(), SlopeReader::read, Slope::toString);
  public static final Key<Coefficients> K =
      Key.of("k", Coefficients.read("0,0,0"), Coefficients::read, Coefficients::toString);
  public static final Key<Permutation> SIGMA =
      Key.of("sigma", Permutation.IDENTITY, PermutationReader::read, Permutation::toString);
  public static final Key<View> VIEW = Key.choice("view", View.values());

  public static final Key<Boolean> SHIFTED = Key.flag("shifted", false);
  public static final Key<Set<Layer>> LAYERS =
      Key.choices("layers", Layer.values(), Set.of(Layer.LETTERS, Layer.SIGNS, Layer.GRID));
  public static final Key<Optional<Zoom>> ZOOM =
      Key.of("zoom", Optional.empty(), Keys::zoom, zoom -> zoom.map(Zoom::toString).orElse(""));

  /** How many crossings a walk along the segment has passed, or 0 if none is under way. */
  public static final Key<Integer> STEP = Key.number("step", 0, Key::integer);

  public static final Key<Boolean> SHIFTED_FENCE = Key.flag("shifted-fence", false);

  /** The places of the drawn elements that are in the order ideal, counted from 1. */
  public static final Key<Set<Integer>> IDEAL =
      Key.<Integer>set(
          "ideal", Set.of(), text -> Key.integer(text) - 1, place -> Integer.toString(place + 1));

  public static final Key<TreeKind> TREE = Key.choice("tree", TreeKind.values());

  public static final Key<String> FIND = Key.text("find", "");
  public static final Key<TableKind> TABLE = Key.choice("table", TableKind.values());
  public static final Key<Numeral> MAX =
      Key.of("max", Numeral.readBound("10^12"), Numeral::readBound, Numeral::text);
  public static final Key<Integer> HEIGHT = Key.number("height", 20, Numeral::readHeight);
  public static final Key<Optional<Column.Order>> SORT =
      Key.of(
          "sort",
          Optional.empty(),
          Keys::order,
          order ->
              order.map(by -> (by.descending() ? "-" : "") + Names.of(by.column())).orElse(""));

  public static final Key<Boolean> EMBED = Key.flag("embed", false);

  /** The parts of an embed. With none, it shows the leading parts of the view. */
  public static final Key<Set<Part>> PANELS = Key.choices("panels", Part.values(), Set.of());

  public static final Key<Boolean> EDIT = Key.flag("edit", true);
  public static final Key<Theme> THEME = Key.choice("theme", Theme.values());

  public static final List<Key<?>> QUERY = List.of(SLOPE, K, SIGMA);

  public static final List<Key<?>> PARAMETERS = List.of(K, SIGMA);

  /** What the lattice figure depends on. */
  public static final List<Key<?>> LATTICE =
      List.of(SLOPE, K, SIGMA, SHIFTED, LAYERS, ZOOM, STEP, EMBED, EDIT);

  /** What the rows of a table depend on. */
  public static final List<Key<?>> TABLE_CONTENT = List.of(K, SIGMA, TABLE, MAX, HEIGHT);

  /** In the order in which they are written. */
  public static final List<Key<?>> ALL =
      List.of(
          SLOPE,
          K,
          SIGMA,
          VIEW,
          SHIFTED,
          LAYERS,
          ZOOM,
          STEP,
          SHIFTED_FENCE,
          IDEAL,
          TREE,
          FIND,
          TABLE,
          MAX,
          HEIGHT,
          SORT,
          EMBED,
          PANELS,
          EDIT,
          THEME);

  private Keys() {}

  private static Optional<Zoom> zoom(String text) {
    List<String> parts = Strings.pieces(text, ",");
    if (parts.isEmpty()) {
      return Optional.empty();
    } else if (parts.size() != 3) {
      throw new Refusal("A zoom has three numbers.");
    }
    return Optional.of(
        new Zoom(Key.integer(parts.get(0)), Key.integer(parts.get(1)), Key.integer(parts.get(2))));
  }

  private static Optional<Column.Order> order(String text) {
    boolean descending = text.startsWith("-");
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Column.Order(
                Key.oneOf(text.substring(descending ? 1 : 0), List.of(Column.values()), Names::of),
                descending));
  }
}
