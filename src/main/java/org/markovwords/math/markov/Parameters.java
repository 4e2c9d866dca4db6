package org.markovwords.math.markov;

import java.util.Comparator;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.words.Generator;

/** The data (k₁, k₂, k₃, σ) that fix one tree. */
public record Parameters(Equation equation, Permutation sigma) {
  /** k_σ(1) for x, k_σ(2) for y and k_σ(3) for z. */
  public Int k(Generator generator) {
    return equation.k(sigma.labelOf(generator));
  }

  /** The Farey triple of a slope in (0, ∞), in the order of its numbers in the solution. */
  public List<Slope> tripleByLabel(Slope slope) {
    return FareyTree.tripleOf(slope).toList().stream()
        .sorted(Comparator.comparing(this::labelAt))
        .toList();
  }

  /** The label i_t. Conjugation keeps a word's middle letter, as the GM tree keeps a label. */
  public Label labelAt(Slope slope) {
    return sigma.labelOf(Generator.centralTo(slope));
  }
}
