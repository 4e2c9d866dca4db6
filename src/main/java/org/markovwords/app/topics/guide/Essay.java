package org.markovwords.app.topics.guide;

import org.markovwords.app.html.Prose;

/**
 * The text of the guide, in the notation that {@link Prose} reads. It is the same for every input,
 * so each statement must hold at 0/1, at 1/0 and where a k is 0.
 */
final class Essay {
  static final String OPENING =
      """
      Some numbers are hard to approximate by fractions, and an equation from 1879 says which. You can
      solve it by drawing a line on squared paper. These steps show how, and give the main reasons. You need
      fractions, and near the end 2×2 matrices. The figures follow the fields above.
      """;

  private static final String REASON =
      """
      How near can a fraction $P/Q$ come to an irrational number $θ$? Score the fraction by
      $1/(Q^2|θ - P/Q|)$, which is high if it comes near with a small $Q$. As $Q$ grows, the peak scores
      settle at the *Lagrange constant* $L(θ)$. Usually it is infinite. The smaller it is, the
      worse $θ$ can be approximated.

      The golden ratio is the worst, with $√5$. Then come $√8$ and $(√221)/5$. Markov found that the
      values below 3 are exactly $√(9m^2 - 4)/m$, where $m$ = 1, 2, 5, 13, … comes from the equation of
      the next step.

      The equation can be given more terms. Its solutions then lead to further numbers $θ$, whose
      constants mostly lie above 3, where much less is understood.
      """;

  private static final String EQUATION =
      """
      Which positive whole numbers solve $x^2 + y^2 + z^2 = 3xyz$? Try $(1, 1, 1)$, then $(1, 2, 1)$,
      then $(1, 5, 2)$. The numbers that turn up in solutions, 1, 2, 5, 13, 29, 34, …, are the *Markov
      numbers*.

      Now choose *coefficients* $k = (k_1, k_2, k_3)$, whole numbers from 0 up, and add three terms:

      > $x^2 + y^2 + z^2 + k_1yz + k_2zx + k_3xy$ $= Kxyz.$

      With $K = 3 + k_1 + k_2 + k_3$, the triple $(1, 1, 1)$ still solves it. The numbers in its
      solutions are the *generalized Markov numbers*. Each gives a number $θ$, and as they grow $L(θ)$ tends to $K$.

      This was known before Y. Gyoda’s paper, as were the trees and the signs below. The paper adds a
      string of letters (step 6), the same for every $k$, that gives these numbers by multiplying matrices.
      """;

  private static final String TREE =
      """
      Begin with Markov’s own equation. Keep two numbers $a$, $b$ of a solution. The equation is then
      a quadratic in the third, $c$, whose two roots have the product $a^2 + b^2$. So $c$ can be
      *exchanged* for the other root, $c′ = (a^2 + b^2)/c$. We write the new number in the middle, so
      $(1, 1, 1)$ becomes $(1, 2, 1)$, the *top* of a tree. There $(a, b, c)$ has the left child $(a, c′, b)$ and the right child $(b, a′, c)$, with
      $a′ = (b^2 + c^2)/a$.

      With coefficients it matters which unknown a number stands for. So it carries a *label*: 1 for
      $x$, 2 for $y$, 3 for $z$. The triples keep the order of the tree. If the dropped number has the
      label $i$, so does the new one:

      > $c′ = (a^2 + k_iab + b^2)/c,$ | $a′ = (b^2 + k_ibc + c^2)/a.$

      The top is $(1, k_2 + 2, 1)$, with the labels 1, 2, 3. Another *order* $σ$ of the labels gives
      another tree: for 231 the top is $(1, k_3 + 2, 1)$, with the labels 2, 3, 1. Exchanging the largest number always leads back up, so the six trees hold every
      solution but $(1, 1, 1)$ (Theorem 2.3).
      """;

  private static final String SLOPES =
      """
      A second tree of the same shape names the solutions. Its top is $(0/1, 1/1, 1/0)$, where $1/0$
      stands for infinity. Again a left child keeps the first two entries and a right child the last
      two. Between them goes their *mediant*: from $a/b$ and $c/d$, make $(a + c)/(b + d)$.

      Every positive fraction $t = p/q$ is the middle of one triple $(r, t, s)$, between its
      *neighbours* $r$ and $s$ (Proposition 2.1). To find it, turn left while $t$ is less than the
      middle, and right while it is greater.

      Take the same turns in the tree of solutions, and call the middle number $m_t$. For $0/1$ and
      $1/0$ it is 1. We call $t$ the *slope*, because a line of that slope gives $m_t$ with no tree at
      all.
      """;

  private static final String SEGMENT =
      """
      Take squared paper, and cut every square from its top left corner to its bottom right. The
      triangles have horizontal, diagonal and vertical *edges*. For $t = p/q$ in lowest terms, the
      *segment* $L_t$ runs from $(0, 0)$ to $(q, p)$: that is $q$ across and $p$ up.

      Walk along it. You pass through a triangle, cross an edge, pass through a triangle, and so on.
      For $0 < t < ∞$ you cross $2(p + q) - 3$ edges, since those that only touch an end do not count. Points above the
      line are on your *left*, and points below it on your *right*.

      If a drawing is too close to call, calculate: $(a, b)$ is on your left if $qb > pa$, and on your
      right if $qb < pa$. The $n$th vertical edge comes at $n/q$ of the way, the $n$th horizontal at
      $n/p$, and the $n$th diagonal at $n/(p + q)$.
      """;

  private static final String LETTERS =
      """
      Each edge that you cross gives a *letter*: $x$ if it is horizontal, $y$ if diagonal, $z$ if
      vertical. These are symbols, and not the unknowns of the equation. If the edge’s midpoint is on
      your right, write the letter’s *inverse*, such as $y^{-1}$. If it is on your left or on the
      segment, leave the letter plain.

      The letters spell the *word* $ω_t$. A half turn of the picture swaps left and right, so what
      follows the middle letter is what comes before it, backwards and inverted (Proposition 3.4). The
      *inverse* of a word is the word backwards with each letter inverted, so inverting $ω_t$ flips only
      its middle letter.

      Words also grow in the tree of slopes. Give $0/1$ the word $x$ and $1/0$ the word $z$, and make
      each word from those of its neighbours:

      > $ω_t = ω_r^{-1}·xyz·ω_s^{-1}.$

      A letter cancels next to its inverse, so $ω_{1/1} = x^{-1}·xyz·z^{-1} = y$. Why does the segment
      agree? Lay $L_r$ and $L_s$ end to end. $L_t$ runs just left of them and crosses the same edges, plus
      $xyz$ at the joint. The three segments enclose an area of only $1/2$, with no midpoint inside. So
      just the midpoints on $L_r$ and $L_s$ change sides. Each word’s middle letter flips, which inverts
      the word (Proposition 3.9).
      """;

  private static final String SIGNS =
      """
      Walk along the segment again, and write a row of signs. This time both triangles and edges
      count, in the order in which you meet them.

      - The first triangle gives $-$ and the last $+$. Any other gives $-$ if two of its corners are on
      your left, and $+$ if only one is.
      - An edge gives $-$ if its letter is plain, and $+$ if it is an inverse. Write $k_1$ copies of
      that sign for a horizontal edge, $k_2$ for a diagonal and $k_3$ for a vertical one. If that $k$
      is 0, write nothing. Another $σ$ reorders these three, as it does in step 10. So $σ = 231$ uses $k_2$, $k_3$, $k_1$.

      Cut the row into *runs* of equal signs. Their lengths are the *sequence* $s°(t)$. For example,
      the slope $1/2$ with $k = (0, 0, 0)$ has the row $- - + +$ and the sequence $(2, 2)$.
      """;

  private static final String EXERCISE =
      """
      The figure lights one edge or triangle at a time, and you say what it gives. If you slip, the
      rule is drawn right there. After the signs come the runs, and then $m_t$ by the formula of the
      next step. Nothing is stored or sent.
      """;

  private static final String FENCE =
      """
      For the sequence $(a_1, …, a_n)$, start from $N_{-1} = 0$ and $N_0 = 1$, and put

      > $N_i = a_iN_{i-1} + N_{i-2}.$

      The last of these is $m_t$ (Theorem 2.9). So $(2, 2)$ gives 0, 1, 2, 5, and $m_{1/2} = 5$.

      What has been counted? Start with a dot. For each sign but the first and the last, step to a new
      dot: up for $-$, down for $+$. This zigzag is the *fence*. Choose some dots, or none, by one
      rule: with a dot you must choose all that it reaches by steps down. Such a choice is an *order
      ideal*. On each straight stretch you choose the dots up to some height, and the formula counts
      these choices run by run.
      """;

  private static final String MATRICES =
      """
      The word leads to $m_t$ as well. Give the letters $x$, $y$, $z$ these matrices:

      > $X =$ [-k_1;-1;1;0]
      | $Y =$ [1;-1;k_2 + 2;-k_2 - 1]
      | $Z =$ [1;-k_3 - 2;1;-k_3 - 1]

      An inverse letter gets the inverse matrix: swap the top left and bottom right entries, and change
      the signs of the other two. Multiply in the order of $ω_t$, and call the product $M_t$.

      Its bottom left entry is $m_t$ (Theorem 3.12). The idea is induction down the tree. In $X$, $Y$, $Z$ that
      entry is 1, $k_2 + 2$, 1, as at the top, and the rule of step 6 turns into the exchange of step 3.

      The number $θ$ of step 1 comes from here too. Negate the diagonal of $XYZ·M_t^{-1}$ (Theorem 5.6), and
      call the entries $a$, $b$, $c$, $d$. Then $θ$ is the larger root of $θ = (aθ + b)/(cθ + d)$.
      """;

  private static final String UNIQUENESS =
      """
      Each step down the tree makes a new largest number. A *collision* is a number that is the
      largest in two solutions, which do not just have the same three numbers in another order.

      For $k = (0, 0, 0)$ the *uniqueness conjecture*, from Frobenius in 1913, says that there is no
      collision. No collision has been found, and no proof has been accepted.

      For $k = (1, 2, 0)$, both $(1, 81, 17)$ and $(7, 81, 2)$ are solutions. Which $k$ have
      collisions? A search can find one, but it can never show that there is none.
      """;

  private Essay() {}

  static String of(GuideStep step) {
    return switch (step) {
      case REASON -> REASON;
      case EQUATION -> EQUATION;
      case TREE -> TREE;
      case SLOPES -> SLOPES;
      case SEGMENT -> SEGMENT;
      case LETTERS -> LETTERS;
      case SIGNS -> SIGNS;
      case EXERCISE -> EXERCISE;
      case FENCE -> FENCE;
      case MATRICES -> MATRICES;
      case UNIQUENESS -> UNIQUENESS;
    };
  }
}
