package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.LetterMatrices;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Lists;

/**
 * Input for a computer algebra system. Each field becomes a variable such as gmMarkovNumber, and
 * the script ends by testing the equation and the determinants, and by multiplying the word out.
 */
public enum AlgebraSystem {
  SAGE(" = ", "", "# ", ""),
  GP(" = ", ";", "\\\\ ", ""),
  GAP(" := ", ";;", "# ", ""),
  MATHEMATICA(" = ", ";", "(* ", " *)");

  /** With more, the sequences overflow the stack that PARI/GP starts with. */
  private static final int MOST_P_PLUS_Q_FOR_GP = 10_000;

  /** The parsers go one level deeper for each term, so a longer sum is added up in parts. */
  private static final int TERMS_PER_PART = 100;

  /** Python refuses a longer literal. Sage's Integer reads a string of any length. */
  private static final int LONGEST_LITERAL_FOR_SAGE = 4300;

  private final String assign;
  private final String terminator;
  private final String commentStart;
  private final String commentEnd;

  AlgebraSystem(String assign, String terminator, String commentStart, String commentEnd) {
    this.assign = assign;
    this.terminator = terminator;
    this.commentStart = commentStart;
    this.commentEnd = commentEnd;
  }

  public String script(Example example, String address) {
    List<String> lines = new ArrayList<>();
    lines.add(
        comment(
            "Markov Words, after Y. Gyoda, arXiv:2605.26951. A slope is the pair p, q. In a word, a"
                + " capital is an inverse."));
    lines.add(comment(address));
    if (this == GP && example.slope().pPlusQ() > MOST_P_PLUS_Q_FOR_GP) {
      lines.add(
          comment("The sequences are long: start gp with -s 2G, or it will run out of stack."));
    }
    Syntax syntax = new Syntax();
    for (ResultField field : ResultField.values()) {
      field
          .write(example, syntax)
          .ifPresent(value -> lines.add(variable(field) + assign + value + terminator));
    }
    LetterMatrices letters = new LetterMatrices(example.query().parameters());
    lines.add("gmX" + assign + syntax.matrix(letters.of(Generator.X)) + terminator);
    lines.add("gmY" + assign + syntax.matrix(letters.of(Generator.Y)) + terminator);
    lines.add("gmZ" + assign + syntax.matrix(letters.of(Generator.Z)) + terminator);
    lines.add(comment("The value of any word at X, Y, Z."));
    lines.add(evaluator());
    if (example.interior().isPresent()) {
      lines.add(print("equation holds", equation()));
    }
    lines.add(print("det M", determinant(ResultField.MONODROMY)));
    lines.add(print("det C", determinant(ResultField.COHN_MATRIX)));
    String value = this == MATHEMATICA ? "gmEvaluate[gmWord]" : "gmEvaluate(gmWord)";
    lines.add(print("word gives M", value + equality() + variable(ResultField.MONODROMY)));
    return String.join("\n", lines) + "\n";
  }

  /** Declares the variables of a polynomial, and assigns it to a name. */
  public String polynomial(String name, Sum sum, String address) {
    String variables = String.join(", ", sum.variables());
    String declaration =
        switch (this) {
          case SAGE -> "gmRing.<" + variables + "> = ZZ[]";
          case GP -> Lists.join(" ", sum.variables(), v -> v + " = '" + v + ";");
          case GAP ->
              Lists.join(
                  " ", sum.variables(), v -> v + " := Indeterminate(Rationals, \"" + v + "\");;");
          case MATHEMATICA -> "Clear[" + variables + "];";
        };
    List<String> lines = new ArrayList<>(List.of(comment(address), declaration));
    for (int from = 0; from < sum.terms().size(); from += TERMS_PER_PART) {
      lines.add(
          name
              + assign
              + (from == 0 ? "" : name + " + ")
              + sum.plain(from, from + TERMS_PER_PART)
              + terminator);
    }
    return String.join("\n", lines) + "\n";
  }

  private String comment(String text) {
    return commentStart + text + commentEnd;
  }

  /** The prefix keeps clear of built-in names such as sigma. */
  private static String variable(ResultField field) {
    return "gm" + (char) (field.key().charAt(0) + 'A' - 'a') + field.key().substring(1);
  }

  /**
   * Defines gmEvaluate. It multiplies by halves, as Sage's own product does, since letter by letter
   * a long word would take quadratic time.
   */
  private String evaluator() {
    return switch (this) {
      case SAGE ->
          """
          gmLetters = dict(x=gmX, y=gmY, z=gmZ, X=gmX.adjugate(), Y=gmY.adjugate(), Z=gmZ.adjugate())
          gmEvaluate = lambda w: prod([gmLetters[c] for c in w], identity_matrix(ZZ, 2))\
          """;
      case GP ->
          """
          gmLetters = Map(["x", gmX; "y", gmY; "z", gmZ; "X", gmX^-1; "Y", gmY^-1; "Z", gmZ^-1]);
          gmEvaluate(w) = {
            my(codes = Vecsmall(w), half = #w \\ 2);
            if(#w < 2, return(if(#w, mapget(gmLetters, w), matid(2))));
            gmEvaluate(strchr(codes[1..half])) * gmEvaluate(strchr(codes[half + 1..#w]))
          };\
          """;
      case GAP ->
          """
          gmLetters := [gmX, gmY, gmZ, gmX^-1, gmY^-1, gmZ^-1];;
          gmEvaluate := function(w)
            local n, half;
            n := Length(w);
            half := QuoInt(n, 2);
            if n = 0 then return IdentityMat(2); fi;
            if n = 1 then return gmLetters[Position("xyzXYZ", w[1])]; fi;
            return gmEvaluate(w{[1 .. half]}) * gmEvaluate(w{[half + 1 .. n]});
          end;;\
          """;
      case MATHEMATICA ->
          """
          gmLetters = {"x" -> gmX, "y" -> gmY, "z" -> gmZ, "" -> IdentityMatrix[2],
            "X" -> Inverse[gmX], "Y" -> Inverse[gmY], "Z" -> Inverse[gmZ]};
          gmEvaluate[w_String] := With[{half = Quotient[StringLength[w], 2]},
            If[half == 0, w /. gmLetters,
              gmEvaluate[StringTake[w, half]] . gmEvaluate[StringDrop[w, half]]]];\
          """;
    };
  }

  private String equality() {
    return this == GAP ? " = " : " == ";
  }

  private String equation() {
    String equation =
        "X^2 + Y^2 + Z^2 + A*Y*Z + B*Z*X + C*X*Y" + equality() + "(3 + A + B + C)*X*Y*Z";
    for (int i = 0; i < 3; i++) {
      equation =
          equation
              .replace("XYZ".substring(i, i + 1), element(ResultField.SOLUTION, i))
              .replace("ABC".substring(i, i + 1), element(ResultField.K, i));
    }
    return equation;
  }

  private String element(ResultField field, int index) {
    return variable(field)
        + switch (this) {
          case SAGE -> "[" + index + "]";
          case GP, GAP -> "[" + (index + 1) + "]";
          case MATHEMATICA -> "[[" + (index + 1) + "]]";
        };
  }

  private String determinant(ResultField field) {
    return switch (this) {
      case SAGE -> variable(field) + ".det()";
      case GP -> "matdet(" + variable(field) + ")";
      case GAP -> "DeterminantMat(" + variable(field) + ")";
      case MATHEMATICA -> "Det[" + variable(field) + "]";
    };
  }

  private String print(String label, String expression) {
    return switch (this) {
      case SAGE -> "print(\"" + label + ":\", " + expression + ")";
      case GP -> "print(\"" + label + ": \", " + expression + ");";
      case GAP -> "Print(\"" + label + ": \", " + expression + ", \"\\n\");";
      case MATHEMATICA -> "Print[\"" + label + ": \", " + expression + "];";
    };
  }

  /** Values in this system's syntax. */
  private final class Syntax extends PlainText {
    @Override
    protected String list(String items) {
      return AlgebraSystem.this == MATHEMATICA ? "{" + items + "}" : "[" + items + "]";
    }

    @Override
    public String integer(Int value) {
      String digits = super.integer(value);
      return AlgebraSystem.this == SAGE && digits.length() > LONGEST_LITERAL_FOR_SAGE
          ? "Integer(\"" + digits + "\")"
          : digits;
    }

    @Override
    protected String letters(String letters) {
      return "\"" + letters + "\"";
    }

    @Override
    public String permutation(Permutation sigma) {
      return list(Lists.join(", ", sigma.oneLine(), value -> Integer.toString(value)));
    }

    @Override
    public String slope(Slope slope) {
      return list(slope.p() + ", " + slope.q());
    }

    @Override
    public String matrix(Matrix matrix) {
      return switch (AlgebraSystem.this) {
        case SAGE -> "matrix(ZZ, " + super.matrix(matrix) + ")";
        case GP ->
            list(Lists.join("; ", matrix.rows(), row -> Lists.join(", ", row, this::integer)));
        case GAP, MATHEMATICA -> list(Lists.join(", ", matrix.rows(), this::integers));
      };
    }
  }
}
