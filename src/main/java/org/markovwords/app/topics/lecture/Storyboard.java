package org.markovwords.app.topics.lecture;

import static org.markovwords.app.topics.lecture.Display.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.html.Substitution;
import org.markovwords.app.topics.lecture.Display.Plain;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.Layer;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Example;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;

/**
 * The frames of a lecture on one slope. The letters multiply out to a matrix with m_t in its lower
 * left corner, and the signs give m_t again by a continued fraction. For the shifted segment L̄_t,
 * both routes also give the Cohn matrix C_t.
 */
record Storyboard(Outline outline, Example example) {
  /** Longer numbers show only their ends. */
  private static final int MOST_DIGITS = 30;

  private static final int KEPT_DIGITS = 6;
  private static final int MOST_DIGITS_OF_TERM = 7;

  /** A sequence of more than MOST_TERMS terms shows only KEPT_TERMS at each end. */
  private static final int MOST_TERMS = 16;

  private static final int KEPT_TERMS = 4;

  /** The layers that reveal no result, and so may be shown from the first frame. */
  private static final Set<Layer> SCENERY = Set.of(Layer.GRID, Layer.MIDPOINTS);

  /** Every frame, in order. */
  List<Frame> frames() {
    List<Frame> frames = new ArrayList<>();
    for (Cue cue = Cue.FIRST; cue != null; cue = outline.next(cue).orElse(null)) {
      frames.add(frame(cue));
    }
    return frames;
  }

  Frame frame(Cue cue) {
    return new Frame(
        cue,
        layers(cue.part()),
        focus(cue),
        displays(cue),
        cue.part() == Part.SOLUTION ? substitution() : List.of());
  }

  Set<Layer> layers(Part part) {
    Set<Layer> layers = new TreeSet<>(SCENERY);
    boolean signs = part.isAboutSigns() || !outline.tells(Part.LETTERS);
    layers.add(signs ? Layer.SIGNS : Layer.LETTERS);
    layers.retainAll(outline.content().layers());
    return layers;
  }

  private Focus focus(Cue cue) {
    Optional<Crossing> crossing = outline.crossing(cue);
    if (crossing.isPresent()) {
      int index = crossing.get().index();
      // The first triangle has its sign by convention, which no corner explains.
      boolean first = !segment().shifted() && index == segment().whole().from();
      return new Focus(index, !first, index + 1);
    }
    boolean before = cue.part() == Part.SEGMENT || outline.lastStep(cue.part()) > 0;
    return before ? Focus.BEFORE_WALK : Focus.AFTER_WALK;
  }

  private Segment segment() {
    return outline.content().segment();
  }

  private Example.Interior interior() {
    return example.interior().orElseThrow();
  }

  private List<Display> displays(Cue cue) {
    Plain equation = new Plain(Formulas.equation(outline.content().parameters()), false);
    return switch (cue.part()) {
      case SEGMENT -> List.of(Display.of(tex("\\text{The equation:}")), Display.of(equation));
      case LETTERS -> cue.step() == 0 ? letterMatrices() : List.of(product(cue));
      case CORNER -> List.of(wordMatrix(), Display.of(tex("m_t = {}"), markovNumber()));
      case SOLUTION -> List.of(Display.of(equation), solution());
      case COHN_MATRIX -> List.of(wordMatrix(), cohnMatrix("C_t"));
      case SIGNS -> fromWord();
      case RUNS -> afterWord(Display.of(tex(sequenceName() + " = (" + terms(", ") + ")")));
      case FRACTION -> afterWord(fraction());
      case PRODUCT -> afterWord(cohnMatrix("F_{s(t)}"));
    };
  }

  private List<Display> letterMatrices() {
    List<Display> displays = new ArrayList<>();
    for (Generator generator : Generator.values()) {
      displays.add(
          Display.of(tex(generator.name() + " = {}"), factor(Letter.of(generator, false))));
    }
    return displays;
  }

  private Display.Array factor(Letter letter) {
    return array(example.evaluate(Word.of(letter)), letter.generator(), false);
  }

  /** The product so far times the matrix of the new letter. */
  private Display product(Cue cue) {
    Crossing.OfEdge edge = (Crossing.OfEdge) outline.crossing(cue).orElseThrow();
    if (cue.step() == 1) {
      return Display.of(factor(edge.letter()));
    }
    Matrix before = example.evaluate(segment().word(new Stretch(0, edge.index())));
    Matrix after = before.times(example.evaluate(Word.of(edge.letter())));
    return Display.of(
        array(before, null, false),
        factor(edge.letter()),
        tex("{} = {}"),
        array(after, null, false));
  }

  private Display wordMatrix() {
    return segment().shifted()
        ? Display.of(tex("\\bar M_t = {}"), array(interior().completedMatrix(), null, true))
        : Display.of(tex("M_t = {}"), array(example.monodromy(), null, true));
  }

  private Display cohnMatrix(String name) {
    return Display.of(tex(name + " = {}"), array(example.cohnMatrix(), null, true));
  }

  /**
   * The matrix that the word gave, or nothing if the lecture omits the letters. It stays on screen
   * for comparison with the result of the signs.
   */
  private List<Display> fromWord() {
    return outline.tells(Part.LETTERS)
        ? List.of(segment().shifted() ? cohnMatrix("C_t") : wordMatrix())
        : List.of();
  }

  private List<Display> afterWord(Display fromSigns) {
    List<Display> both = new ArrayList<>(fromWord());
    both.add(fromSigns);
    return both;
  }

  private Display solution() {
    List<Display.Term> terms = new ArrayList<>(List.of(tex("(x_1, x_2, x_3) = (")));
    List<Int> values = interior().solution().toList();
    for (int i = 0; i < values.size(); i++) {
      terms.add(number(values.get(i), null, i + 1 == example.label().number()));
      terms.add(tex(i + 1 < values.size() ? ", {}" : ")"));
    }
    return new Display(terms);
  }

  /** The equation with the solution put in, if that is short. */
  private List<Formula> substitution() {
    Substitution put =
        new Substitution(example.query().equation(), interior().solution(), example.label());
    return put.isShort() ? put.pieces() : List.of();
  }

  private Display fraction() {
    boolean shifted = segment().shifted();
    ContinuedFraction.Value value =
        shifted ? interior().valueOfAdmissibleSequence() : interior().valueOfSequence();
    return Display.of(
        tex("[" + terms("; ") + "] = {}"),
        new Display.Ratio(
            number(value.numerator(), null, !shifted), number(value.denominator(), null, shifted)));
  }

  private String sequenceName() {
    return segment().shifted() ? "s(t)" : "s^\\circ(t)";
  }

  private String terms(String afterFirst) {
    List<Int> all = segment().shifted() ? interior().admissibleSequence() : interior().sequence();
    int count = all.size();
    Function<List<Int>, String> joined = some -> Lists.join(", ", some, Storyboard::term);
    return term(all.get(0))
        + afterFirst
        + (count <= MOST_TERMS
            ? joined.apply(all.subList(1, count))
            : joined.apply(all.subList(1, KEPT_TERMS))
                + ", …, "
                + joined.apply(all.subList(count - KEPT_TERMS, count)));
  }

  /** A run's length or a coefficient k as text, abridged if it is long. */
  static String term(Int length) {
    return Abridged.of(length, MOST_DIGITS_OF_TERM, 2).toString();
  }

  private Plain markovNumber() {
    return number(example.markovNumber(), null, true);
  }

  private static Display.Array array(Matrix matrix, @Nullable Generator hue, boolean boxCorner) {
    return new Display.Array(
        List.of(
            number(matrix.a(), hue, false),
            number(matrix.b(), hue, false),
            number(matrix.c(), hue, boxCorner),
            number(matrix.d(), hue, false)));
  }

  private static Plain number(Int value, @Nullable Generator hue, boolean boxed) {
    String digits = Abridged.of(value, MOST_DIGITS, KEPT_DIGITS).toString();
    return new Plain(Formula.of(digits).coloured(hue), boxed);
  }
}
