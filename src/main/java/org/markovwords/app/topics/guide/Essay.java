package org.markovwords.app.topics.guide;

/**
 * The text of the guide, in the notation that {@link Prose} reads. It is the same for every input,
 * so each statement must hold at 0/1, at 1/0 and where a k is 0.
 */
final class Essay {
  static final String OPENING =
      """
      Draw a straight line on squared paper, note what it crosses, and you can write down a solution
      of an equation that has been studied since 1879. These ten steps show how. You need fractions,
      and near the end 2×2 matrices. Every figure follows the fields above, so change them as you
      read.
      """;

  private static final String EQUATION =
      """
      Which positive whole numbers $x$, $y$, $z$ solve $x^2 + y^2 + z^2 = 3xyz$? Try $(1, 1, 1)$,
      then $(1, 2, 1)$, then $(1, 5, 2)$. The numbers that turn up in solutions, 1, 2, 5, 13, 29,
      34, …, are the *Markov numbers*.

      Now choose three *coefficients* $k_1$, $k_2$, $k_3$, whole numbers from 0 up, and give the
      equation three more terms. The 3 on the right is raised to match:

      > $x^2 + y^2 + z^2 + k_1yz + k_2zx + k_3xy$ $= (3 + k_1 + k_2 + k_3)xyz.$

      The triple $(1, 1, 1)$ still solves it. The numbers in its positive whole solutions are the
      *generalized Markov numbers*. We write $k$ for $(k_1, k_2, k_3)$, so Markov’s own equation has
      $k = (0, 0, 0)$.
      """;

  private static final String TREE =
      """
      One solution leads to another. Give each of its numbers a *label*: 1, 2 or 3, as it stands for
      $x$, $y$ or $z$. Keep two of the numbers. The equation is now a quadratic in the third, which
      can be *exchanged* for the other root, with the same label. In a triple $(a, b, c)$, if $c$
      has the label $i$ and $a$ the label $j$, their other roots are the whole numbers

      > $c′ = (a^2 + k_iab + b^2) / c,$
      | $a′ = (b^2 + k_jbc + c^2) / a.$

      In the tree, $(a, b, c)$ has the left child $(a, c′, b)$ and the right child $(b, a′, c)$.
      This shuffles the numbers, so sort a triple by its labels before you put it into the equation.

      To start, put the labels in some *order* $σ$, and call them $σ(1)$, $σ(2)$, $σ(3)$: so
      $σ = 231$ has $σ(1) = 2$. The top of the tree has the numbers 1, $k_{σ(2)} + 2$, 1 with those
      labels. Unless another order is named, $σ = 123$, and the top is $(1, k_2 + 2, 1)$ with the
      labels 1, 2, 3. The trees of the six orders hold every solution but $(1, 1, 1)$.
      """;

  private static final String SLOPES =
      """
      A second tree of the same shape gives each triple a name. Its top is $(0/1, 1/1, 1/0)$, where
      $1/0$ stands for infinity. Again a left child keeps the first two entries and a right child
      the last two. Between them goes their *mediant*: from $a/b$ and $c/d$, make $(a + c)/(b + d)$.

      Every positive fraction $t = p/q$, in lowest terms, is the middle of exactly one triple. To
      find it from the top, turn left ($L$) if $t$ is less than the middle, and right ($R$) if it is
      greater.

      Take the same turns in the tree of solutions. The middle number that you reach is called
      $m_t$. Only $0/1$ and $1/0$ are never a middle, and they are given $m_t = 1$. We call $t$ the
      *slope*, because $m_t$ can also be found with no tree at all, from a line of that slope.
      """;

  private static final String SEGMENT =
      """
      Take squared paper, and cut every square from its top left corner to its bottom right. You now
      have triangles, whose *edges* are horizontal, diagonal or vertical. For the slope $t = p/q$ in
      lowest terms, the *segment* $L_t$ runs from $(0, 0)$ to $(q, p)$: that is $q$ across and $p$
      up. (This $L$ is for line, and is not a left turn.)

      The slopes $0/1$ and $1/0$ run along an edge and cross nothing. For any other, walk along
      $L_t$ from $(0, 0)$. You pass through a triangle, cross an edge, pass through a triangle, and
      so on, and you meet no corner before the end. In all you cross $2(p + q) - 3$ edges. Those
      that only touch an end of $L_t$ do not count.

      What matters is which points lie on your *left*, above the line, and which on your *right*,
      below it.

      If a drawing is too close to call, calculate. A point $(a, b)$, whose coordinates may have
      halves, is on your left if $qb > pa$, on your right if $qb < pa$, and on the line if the two
      are equal. You cross the $n$th vertical line at $n/q$ of the way, the $n$th horizontal at
      $n/p$ and the $n$th diagonal at $n/(p + q)$, so sorting these fractions puts the edges in
      order.
      """;

  private static final String LETTERS =
      """
      Each edge that you cross gives a *letter*: $x$ if it is horizontal, $y$ if diagonal, $z$ if
      vertical. These are only symbols, and not the unknowns of the equation. Now look at the
      midpoint of the edge.

      - If it is on your left, or exactly on the segment, write the letter as it is.
      - If it is on your right, write the letter’s *inverse*: $x^{-1}$, $y^{-1}$ or $z^{-1}$.

      In the order in which you meet them, the letters spell the *word* $ω_t$. It depends on the
      slope alone. The slopes $0/1$ and $1/0$ are given the words $x$ and $z$.

      You can check your work. The middle letter is never an inverse, and the letters after it are
      those before it, backwards, with inverses and plain letters swapped.
      """;

  private static final String SIGNS =
      """
      Walk along the segment again, and write a row of signs. This time both triangles and edges
      count, in the order in which you meet them.

      - A triangle gives one sign. The first and the last have a corner on the segment, and a rule
      of their own: the first gives $-$ and the last $+$. Any other gives $-$ if two of its corners
      are on your left, and $+$ if only one is.
      - An edge gives $-$ if its letter is plain, and $+$ if it is an inverse. Write that sign
      $k_{σ(1)}$ times for a horizontal edge, $k_{σ(2)}$ times for a diagonal and $k_{σ(3)}$ times
      for a vertical one. With $σ = 123$ these are $k_1$, $k_2$ and $k_3$. Zero times means no sign.

      Cut the finished row wherever the sign changes. The lengths of the pieces are the *sequence*
      $s°(t)$. For example, the row $- - - + - - + + +$ would give $(3, 1, 2, 3)$. The slopes $0/1$
      and $1/0$ have no signs and no sequence.
      """;

  private static final String EXERCISE =
      """
      The figure lights one edge or triangle at a time, and you say what it gives before that is
      shown. If you slip, the rule is drawn right there and you try again. Nothing is stored or
      sent.
      """;

  private static final String FENCE =
      """
      To get $m_t$ from the sequence $s°(t)$, write down 0 and 1. Then each term in turn adds a
      number to your list: the term times the last number in the list, plus the last but one. The
      list ends at $m_t$. For example, $(3, 1, 2, 3)$ would give 0, 1, 3, 4, 11, 37, where
      $11 = 2·4 + 3$. This needs a sequence, so here $t$ is not $0/1$ or $1/0$.

      What has been counted? Start with a dot. For each sign of the row but the first and the last,
      step to a new dot: up for $-$, down for $+$. This zigzag is the *fence*. Now choose some dots,
      or none, by one rule: with a dot you must also choose every dot that lies downhill from it.
      Such a choice is an *order ideal*, and there are exactly $m_t$ of them.

      The *snake graph* has a square for each dot, each to the right of the last or above it. It
      sets off to the right if the fence sets off uphill, and otherwise upwards. Then it runs
      straight where the fence turns, and turns where the fence runs straight. A *perfect matching*
      is a choice of sides that touches every corner exactly once. There is one for each order
      ideal, so $m_t$ counts these too.
      """;

  private static final String MATRICES =
      """
      The word leads to $m_t$ as well. Give the letters $x$, $y$, $z$ these matrices:

      > $X =$ [-k_{σ(1)};-1;1;0]
      | $Y =$ [1;-1;k_{σ(2)} + 2;-k_{σ(2)} - 1]
      | $Z =$ [1;-k_{σ(3)} - 2;1;-k_{σ(3)} - 1]

      An inverse letter gets the inverse matrix. All three have determinant 1, so to invert one,
      swap its top left and bottom right entries and change the signs of the other two.

      Multiply the matrices in the order of the letters of $ω_t$, and call the product $M_t$. Its
      bottom left entry is $m_t$, for every slope. So a tree of solutions, a count of ideals and a
      product of matrices all arrive at the same number.
      """;

  private static final String UNIQUENESS =
      """
      Each exchange down the tree of solutions makes a new largest number. Can two different triples
      have the same largest number? Triples that differ only in their order count as one. If two do,
      we call that a *collision*.

      For $k = (0, 0, 0)$ Frobenius asked this in 1913, and the *uniqueness conjecture* says that
      there is none. None has been found, and no proof has been accepted.

      Other coefficients can behave differently. For $k = (1, 2, 0)$, both $(1, 81, 17)$ and
      $(7, 81, 2)$ are solutions. Which $k$ have collisions? A search can find one, but it can never
      show that there is none. Change $k$, and see what you find.
      """;

  private Essay() {}

  static String of(GuideStep step) {
    return switch (step) {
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
