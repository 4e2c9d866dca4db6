package org.markovwords.app.topics.checks;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.segment.Lettering;
import org.markovwords.math.checks.Outcome;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.checks.SignedWord;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.support.Lists;

/** Compares the letters and signs that are drawn in figures with what the trees give. */
final class Drawings {
  private Drawings() {}

  /** The labels and the Cohn letters of the lattice figure, upright or as a ribbon. */
  static Outcome ofLattice(Scene scene, Lettering lettering, Routes routes, boolean shifted) {
    Spelled spelled = new Spelled(routes.signedWord(shifted));
    List<String> drawn = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (Mark.Group group : groups(scene.marks())) {
      if (group.meaning() instanceof Meaning.OfLabel label) {
        drawn.add(text(group));
        expected.add(
            (lettering.letters() ? spelled.letter(label.index()) : "")
                + (lettering.signs() ? spelled.signs(label.index()) : ""));
      } else if (group.meaning() instanceof Meaning.OfCohnStep step) {
        drawn.add(text(group));
        expected.add(String.valueOf(cohnLetter(step.triangle(), routes).symbol()));
      }
    }
    return drawn.isEmpty() ? Outcome.UNDEFINED : Outcome.of(drawn.equals(expected));
  }

  /** The letter of c_t for the piece of ω_t in which a triangle lies. */
  private static CohnLetter cohnLetter(int triangle, Routes routes) {
    SignedWord signed = routes.signedWord(false);
    int pieces = 0;
    for (int index = signed.whole().from(); index < triangle; index++) {
      pieces += signed.endsPiece(index, routes.query().slope()) ? 1 : 0;
    }
    return routes.cohnWordOfTree().letters().get(pieces);
  }

  private static List<Mark.Group> groups(List<Mark> marks) {
    List<Mark.Group> groups = new ArrayList<>();
    for (Mark mark : marks) {
      if (mark instanceof Mark.Group group) {
        groups.add(group);
      } else if (mark instanceof Mark.Kind kind) {
        groups.addAll(groups(kind.marks()));
      }
    }
    return groups;
  }

  private static String text(Mark.Group group) {
    return Element.compact(
        Lists.join("", group.marks(), mark -> ((Mark.Text) mark).formula().toString()));
  }

  /**
   * Whether each sign under the fence is that of its crossing. Until some are left out, the sign in
   * place n must also be sign number n of the string.
   */
  static boolean fenceSignsAgree(Element panel, SignedWord signed) {
    Spelled spelled = new Spelled(signed);
    boolean unbroken = true;
    for (Element sign :
        panel.find(
            element ->
                !element.attribute("data-signs").isEmpty()
                    && element.attribute("role").isEmpty())) {
      int crossing = sign.range("data-at").from();
      if (sign.text().equals("…")) {
        unbroken = false;
      } else if (!sign.text().equals(spelled.sign(crossing))
          || (unbroken && crossing != signed.indexOfSign(sign.range("data-signs").from()))) {
        return false;
      }
    }
    return true;
  }
}
