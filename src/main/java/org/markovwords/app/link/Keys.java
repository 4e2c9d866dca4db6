package org.markovwords.app.link;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.PermutationReader;
import org.markovwords.text.reading.SlopeReader;

/**
 * The keys that all topics share. A topic declares its own keys itself. The keys that appear in the
 * address are a stable public API, which docs/api.md lists.
 *
 * <p>A link is {@code key=value} pairs with {@code &} between them, after {@code #} or {@code ?}.
 * Unknown keys are ignored, and a key that is absent has its default.
 */
public final class Keys {
  public static final Key<Slope> SLOPE =
      Key.of("t", Query.PAPER.slope(), SlopeReader::read, Slope::toString).as(Key.Role.NAVIGATION);
  public static final Key<Coefficients> K =
      Key.of("k", Coefficients.read("0,0,0"), Coefficients::read, Coefficients::toString)
          .as(Key.Role.NAVIGATION);
  public static final Key<Permutation> SIGMA =
      Key.of("sigma", Permutation.IDENTITY, PermutationReader::read, Permutation::toString)
          .as(Key.Role.NAVIGATION);
  public static final Key<View> VIEW = Key.choice("view", View.values()).as(Key.Role.NAVIGATION);

  /** The section of the view to scroll to, which an embed shows alone. "" is the whole view. */
  public static final Key<String> AT =
      Key.text("at", "").as(Key.Role.NAVIGATION).resetBy(List.of(VIEW));

  public static final Key<Boolean> EMBED = Key.flag("embed", false);
  public static final Key<Boolean> EDIT = Key.flag("edit", true);
  public static final Key<Theme> THEME = Key.choice("theme", Theme.values());

  public static final List<Key<?>> QUERY = List.of(SLOPE, K, SIGMA);
  public static final List<Key<?>> PARAMETERS = List.of(K, SIGMA);

  private Keys() {}

  /** A list of keys with more appended. */
  public static List<Key<?>> join(List<Key<?>> keys, Key<?>... more) {
    List<Key<?>> joined = new ArrayList<>(keys);
    joined.addAll(List.of(more));
    return joined;
  }
}
