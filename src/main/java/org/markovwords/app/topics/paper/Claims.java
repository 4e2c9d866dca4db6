package org.markovwords.app.topics.paper;

import org.markovwords.app.html.Prose;
import org.markovwords.math.checks.Check;

/** What each result claims, in our own words and in the notation that {@link Prose} reads. */
final class Claims {
  static final String OPENING =
      """
      These are the results of Y. Gyoda’s “Words for generalized Markov numbers” (arXiv:2605.26951),
      in its order. Each is worked out for the fields above, and gets a tick when a second route,
      straight from the definitions, agrees. The heart of the paper is Proposition 3.9.

      Throughout, *GM* stands for generalized Markov, $t = p/q$ is in lowest terms, and
      $K = 3 + k_1 + k_2 + k_3$. The GM number $m_t$ has a label $i_t$, its position in the equation,
      and $k_t$ is the coefficient with that index. The segment $L_t$ runs from $(0, 0)$ to $(q, p)$. The Guide
      view has the rules for its letters and signs, and for the tree.
      """;

  private static final String FAREY_TRIPLE =
      """
      Start from $(0/1, 1/1, 1/0)$, and keep putting the mediant between two entries. Every
      positive fraction $t$ turns up just once as the middle of a triple $(r, t, s)$. There
      $r < t < s$, and any two entries $a/b < c/d$ have $bc - ad = 1$.
      """;

  private static final String SOLUTIONS =
      """
      The GM trees of the six orders $σ$ hold every positive solution of the equation except
      $(1, 1, 1)$. Each stands in two places, which are mirror images: at $t$ for $σ$, and at $1/t$
      for $σ$ read backwards.
      """;

  private static final String COPRIME =
      "No two numbers of a solution have a common factor. So $m_ru ≡ m_s$ modulo $m_t$ has one"
          + " solution with $0 < u < m_t$, the *characteristic number* $u_t$.";

  private static final String ORDER_IDEALS =
      """
      The signs along the segment $L_t$ fall into runs, whose lengths are the sequence $s°(t)$.
      Its *fence* steps up at each $-$ and down at each $+$, the two end signs apart. An *order
      ideal* is a set of elements that has all that lies below any of them, and $N$ counts these:

      > $N(s°(t)) = m_t.$
      """;

  private static final String CANCELLATION =
      """
      The word tree has the root $(x, y, z)$. From $(a, b, c)$, a left turn leads to
      $(a, bcb^{-1}, b)$ and a right turn to $(b, b^{-1}ab, c)$. Letters may cancel where these factors
      meet, so it is not plain from the rule what the reduced word is.
      """;

  private static final String REDUCED =
      """
      The word $ω_t$ has a letter for each edge that $L_t$ crosses. Nothing in it cancels, because
      two edges in a row are sides of one triangle, and so have different letters.
      """;

  private static final String SYMMETRY =
      """
      The word has the form $wαw^{-1}$, where $α$ is one of $x$, $y$, $z$. A half turn about the
      centre of $L_t$ maps the lattice and the segment to themselves, and swaps left and right.
      """;

  private static final String SEGMENT_WORD =
      """
      Take the same turns in the Farey tree and in the word tree. If the first reaches $(r, t, s)$,
      the second reaches $(ω_r, ω_t, ω_s)$. The reason is that both kinds of word begin with $x$,
      $y$, $z$ and obey one identity:

      > $ω_t = ω_r^{-1}·xyz·ω_s^{-1}.$

      Lemma 3.8 proves it in the tree, and Proposition 3.9 in the lattice.
      """;

  private static final String LETTER_BY_LETTER =
      """
      Write $Ω(t)$ for the element of the free group that the word tree has at $t$. An element has
      only one reduced word, so the segment gives that of $Ω(t)$ with no cancelling at all.
      """;

  private static final String TREE_IDENTITY =
      """
      Neither turn changes the product of a vertex’s three words, which is $xyz$ at the root. So
      the tree’s words $Ω$ at a Farey triple $(r, t, s)$ satisfy

      > $Ω(t) = Ω(r)^{-1}·xyz·Ω(s)^{-1}.$
      """;

  private static final String NEIGHBOURS =
      """
      The word $ω_t$ is the product of $ω_r$ with its middle letter inverted, $xyz$, and $ω_s$ with
      its middle letter inverted. With $ω_r = uβu^{-1}$ and $ω_s = wαw^{-1}$, that is

      > $ω_t = uβ^{-1}u^{-1}·xyz·wα^{-1}w^{-1}$ | $= ω_r^{-1}·xyz·ω_s^{-1}.$

      Why? Lay $L_r$ and $L_s$ end to end in the strip of $L_t$ (Lemma 3.11). They run just right
      of $L_t$, so near that no midpoint lies in between (Lemma 3.10). But each passes through the
      midpoint of its own middle edge. A midpoint on a segment counts as left, and for $L_t$ these
      two are on the right. So only the middle letters flip.

      - (1) If $r = 0/1$ and $s ≠ 1/0$, the first part is $x^{-1}$ and cancels the $x$.
      - (2) If $s = 1/0$ and $r ≠ 0/1$, the last part is $z^{-1}$ and cancels the $z$.
      - (3) If $r ≠ 0/1$ and $s ≠ 1/0$, nothing cancels.
      """;

  private static final String HEIGHT =
      """
      Let $r = a/b$. The segment $L_t$ passes $1/q$ above $(b, a)$, the end of $L_r$. On each vertical line its height is a multiple of $1/q$, so no lattice point is less far below it.
      """;

  private static final String DECOMPOSITION =
      """
      The triangles that $L_t$ crosses form a strip, the *pre-snake graph* PG($t$). From the
      origin on, it consists of a copy of PG($r$), one square of two triangles, and a copy of PG($s$).
      """;

  private static final String MONODROMY_ENTRIES =
      """
      Give the letters $x$, $y$, $z$ these matrices, where another order $σ$ reorders the three $k$:

      > $X =$ [-k_1;-1;1;0]
      | $Y =$ [1;-1;k_2 + 2;-k_2 - 1]
      | $Z =$ [1;-k_3 - 2;1;-k_3 - 1]

      Multiply them in the order of $ω_t$, and call the product $M_t$. Its
      entries need only $m_t$, $u_t$ and $k_t$:

      > $M_t =$ [u_t;-(u_t^2 + k_tu_t + 1)/m_t;m_t;-(u_t + k_t)]

      Up to sign they count the order ideals of the fences of $s°(t)$, with or without its first
      and last terms.
      """;

  private static final String COHN_PATH =
      """
      In the Cohn tree, the root is $(p, q, r)$ and each new word $c_t$ is the product of its two
      neighbours. The lattice path just right of $L_t$ spells the same word, with $p$ for a
      horizontal step, $q$ for a diagonal and $r$ for a vertical one. These three are letters, and
      not the numbers $p$ and $q$ or the slope $r$.
      """;

  private static final String COHN_PALINDROME =
      "Take the first and the last letter off a Cohn word, and what is left reads the same both"
          + " ways. The two are $p$ and $q$ if $t < 1$, and $q$ and $r$ if $t > 1$.";

  private static final String PIECES =
      """
      Disregard inverses. If $t < 1$, the letters of $ω_t$ from one $z$ to the next are $y$ or
      $yxy$. If $t > 1$, those from one $x$ to the next are $y$ or $yzy$. Each piece is the way
      through one column, or one row, of the lattice.
      """;

  private static final String COHN_SUBSTITUTION =
      """
      Each piece of Lemma 4.6 is one step of the path: $q$ if it has three letters, and
      otherwise $p$ for $t < 1$ or $r$ for $t > 1$. With the end letters of Theorem 4.5, that gives
      $c_t$. So $ω_t$ holds the Cohn word.
      """;

  private static final String SINGLE_LETTERS =
      "At 0/1, 1/1 and 1/0 there is nothing to cut. The words $x$, $y$, $z$ go with the Cohn"
          + " words $p$, $q$, $r$.";

  private static final String RECURSION =
      """
      Below the root, Cohn words multiply: $c_t = c_rc_s$. For $k = (0, 0, 0)$ the Cohn matrices do too, so $C_t$
      is $c_t$ with a matrix for each letter. In general the product needs a correction, which
      changes from vertex to vertex:

      > $C_t = C_rC_s - D,$ | $D =$ [k_t;Kk_t;0;k_t]

      The paper names $D$ after the slope that the last turn dropped, whose label $t$ takes over.
      Putting matrices for $p$, $q$, $r$ cannot subtract anything, and that is why new words are
      needed.
      """;

  private static final String COHN_ENTRIES =
      """
      The matrices of that recursion also need only $m_t$, $u_t$ and $k_t$:

      > $C_t =$ [Km_t - k_t - u_t;(Km_tu_t - k_tu_t - u_t^2 - 1)/m_t;m_t;u_t]
      """;

  private static final String COHN_FRACTION =
      """
      The signs along the shifted segment $\\bar L_t$ of Lemma 5.4 give a sequence $s(t)$. Let $F_{s(t)}$ be
      the product of one matrix for each of its terms $a$:

      > [a;1;1;0]

      Then $C_t = F_{s(t)}$. So its entries count the order ideals of the fences of $s(t)$, with or
      without its first and last terms.
      """;

  private static final String COMPLETED_WORD =
      """
      Move $L_t$ left by a tiny amount, to get $\\bar L_t$. Both its ends now lie on horizontal edges.
      The edge on which it starts counts as crossed, and the edge on which it ends does not. It
      reads $xyz$ around the origin. After that only the middle letter of $ω_t$ flips, so

      > $\\bar ω_t = xyz·ω_t^{-1}.$
      """;

  private static final String SIGN_CORRECTION =
      """
      Put the matrices $X$, $Y$, $Z$ of Theorem 3.12 for the letters of $\\bar ω_t$, and call the product $\\bar M_t$. Change the signs of
      its two diagonal entries, and you have the Cohn matrix, with no correction to subtract:

      > $C_t =$ [-1;0;0;1] $\\bar M_t$ [1;0;0;-1]
      """;

  private static final String SPECTRUM =
      """
      The *Lagrange constant* of an irrational $θ$ is the limit superior of $1/(Q^2|θ - P/Q|)$ over
      fractions $P/Q$, as $Q$ grows. For the fixed point $θ$ of $C_t$ it is $√Δ/m_t$ (Y. Gyoda,
      arXiv:2512.04547). The check finds it afresh from the period of $θ$.
      """;

  private static final String FAST_ROUTE =
      """
      The page takes a run of equal turns in one step, by matrix powers. This check takes every turn
      singly, and compares the values that no result above has covered.
      """;

  private Claims() {}

  static String of(Check result) {
    return switch (result) {
      case FAREY_TRIPLE -> FAREY_TRIPLE;
      case SOLUTIONS -> SOLUTIONS;
      case COPRIME -> COPRIME;
      case ORDER_IDEALS -> ORDER_IDEALS;
      case CANCELLATION -> CANCELLATION;
      case REDUCED -> REDUCED;
      case SYMMETRY -> SYMMETRY;
      case SEGMENT_WORD -> SEGMENT_WORD;
      case LETTER_BY_LETTER -> LETTER_BY_LETTER;
      case TREE_IDENTITY -> TREE_IDENTITY;
      case NEIGHBOURS -> NEIGHBOURS;
      case HEIGHT -> HEIGHT;
      case DECOMPOSITION -> DECOMPOSITION;
      case MONODROMY_ENTRIES -> MONODROMY_ENTRIES;
      case COHN_PATH -> COHN_PATH;
      case COHN_PALINDROME -> COHN_PALINDROME;
      case PIECES -> PIECES;
      case COHN_SUBSTITUTION -> COHN_SUBSTITUTION;
      case SINGLE_LETTERS -> SINGLE_LETTERS;
      case RECURSION -> RECURSION;
      case COHN_ENTRIES -> COHN_ENTRIES;
      case COHN_FRACTION -> COHN_FRACTION;
      case COMPLETED_WORD -> COMPLETED_WORD;
      case SIGN_CORRECTION -> SIGN_CORRECTION;
      case SPECTRUM -> SPECTRUM;
      case FAST_ROUTE -> FAST_ROUTE;
    };
  }
}
