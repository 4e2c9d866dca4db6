package org.markovwords.app.topics.polynomials;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Provenance;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.FigureFiles;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.topics.fence.ChosenFence;
import org.markovwords.app.topics.fence.FenceFigures;
import org.markovwords.app.topics.fence.FenceTopic;
import org.markovwords.figure.plot.CoefficientFigure;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.fence.FencePath;
import org.markovwords.math.markov.Fence;
import org.markovwords.math.markov.Query;
import org.markovwords.math.polynomial.RankPolynomials;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.Sum;

/** The rank polynomials, their plot, and the fence in which an order ideal is chosen. */
public final class RanksTopic {
  /** The most elements of the circular fence on the page's own thread, when no worker starts. */
  private static final int MOST_WITHOUT_WORKER = 500;

  private static final Cost COST = Cost.ofQuery(query -> ringHasAtMost(query, 40));
  private static final Calculator.Memo<RankPolynomials> RANKS =
      new Calculator.Memo<>(Keys.QUERY, RanksTopic::find);

  private static final Exporter PLAIN =
      Sums.exporter(
          "rank", "Rank polynomial of the fence", "gmRank", COST, Keys.QUERY, RanksTopic::plain);
  private static final Exporter CIRCULAR =
      Sums.exporter(
          "circular-rank",
          "Rank polynomial of the circular fence",
          "gmCircularRank",
          COST,
          Keys.QUERY,
          RanksTopic::circular);
  private static final Exporter Q_MARKOV =
      Sums.exporter(
          "q-markov", "q-Markov number", "gmQMarkov", COST, Keys.QUERY, RanksTopic::qMarkov);
  private static final Exporter PLOT =
      new Exporter(
          "rank-plot",
          "Plot of the coefficients",
          COST,
          FenceTopic.KEYS,
          FigureFiles.of((link, calculator) -> plot(link, calculator, Scene.PAPER_WIDTH)));

  public static final Topic TOPIC =
      new Topic(
          List.of(
              Section.chapter(
                      "ranks",
                      "Rank polynomials",
                      View.BEYOND,
                      "Rank polynomials",
                      new Panel(
                          "ranks", Priority.DEBOUNCED, COST, FenceFigures.KEYS, RanksTopic::render))
                  .embeddedByDefault()),
          List.of(PLAIN, CIRCULAR, Q_MARKOV, PLOT));

  private RanksTopic() {}

  private static boolean ringHasAtMost(Query query, int elements) {
    return query.slope().isBoundary()
        || Fence.sizeAt(query).plus(query.equation().total()).compareTo(Int.of(elements)) <= 0;
  }

  private static RankPolynomials find(Link link, Calculator calculator) {
    calculator.requireWorkerUnless(
        ringHasAtMost(calculator.query(link), MOST_WITHOUT_WORKER),
        MOST_WITHOUT_WORKER + " elements");
    return RankPolynomials.of(calculator.example(link));
  }

  private static Sum plain(Link link, Calculator calculator) {
    return Sum.inV(calculator.get(RANKS, link).fence(), 0);
  }

  private static Sum circular(Link link, Calculator calculator) {
    return Sum.inV(calculator.get(RANKS, link).circular(), 0);
  }

  private static Sum qMarkov(Link link, Calculator calculator) {
    return Sum.inV(
        calculator
            .get(RANKS, link)
            .qMarkov()
            .orElseThrow(() -> new Refusal("The q-Markov number is defined for k = 0 only.")),
        1 - link.get(Keys.SLOPE).pPlusQ());
  }

  /** The size of the chosen order ideal, with the elements that are not drawn. */
  private static int rank(ChosenFence chosen) {
    List<Integer> elements = new ArrayList<>();
    chosen
        .ideal()
        .forEach(place -> elements.add(chosen.diagram().elements().get(place).label().toInt()));
    return FencePath.of(new Fence(chosen.shape())).generatedBy(elements).size();
  }

  private static Scene plot(Link link, Calculator calculator, int width) {
    RankPolynomials ranks = calculator.get(RANKS, link);
    return CoefficientFigure.draw(ranks, rank(ChosenFence.plain(link, calculator)), width);
  }

  private static Markup render(Link link, Calculator calculator) {
    RankPolynomials ranks = calculator.get(RANKS, link);
    ChosenFence chosen = ChosenFence.plain(link, calculator);
    int rank = rank(chosen);
    int width = link.get(InternalKeys.WIDTH);
    Markup html =
        Sums.block(
                "R_t",
                plain(link, calculator),
                "The fence below is that of $s°(t)$, the runs of signs along the segment. Each of"
                    + " its order ideals adds $v$ to the power of its size, so $R_t(1) = m_t$.",
                PLAIN)
            .add(
                Sums.block(
                    "T_t",
                    circular(link, calculator),
                    "The same sum for $s(t)$, the runs along the shifted segment, with the fence"
                        + " closed to a ring. $T_t(1)$ is the trace of $C_t$.",
                    CIRCULAR));
    if (ranks.qMarkov().isPresent()) {
      html.add(
          Sums.block(
              "[m_t]_v",
              qMarkov(link, calculator),
              "The “q-Markov number” of $t = p/q$: $T_t$ divided by $v^{p+q}(v^{-1} + 1 + v)$.",
              Q_MARKOV));
    }
    return html.start("div", "diagram")
        .add(SvgWriter.picture(CoefficientFigure.draw(ranks, rank, width)))
        .end()
        .start("p", "note")
        .with("id", "chosen-rank")
        .start("span", "on-screen")
        .text("Click the fence below to choose an order ideal. ")
        .end()
        .text(
            "The chosen ideal’s rank, its number of elements, is "
                + Counts.grouped(rank)
                + ". Ideals of that rank: ")
        .add(PageNotation.INSTANCE.entry(ranks.fence().coefficient(rank)))
        .text(". ")
        .add(PLOT.button("Export plot"))
        .end()
        .add(FenceFigures.fence("rank-", chosen, width))
        .add(
            Provenance.PAPER.note(
                "The count $R_t(1) = m_t$ (Theorem 2.9), but not the polynomials."))
        .add(
            Provenance.OTHER_PAPERS.note(
                "There $v$ is called $q$. $R_t$ is the numerator of the $q$-rational $m_t/u_t$"
                    + " (Morier-Genoud and Ovsienko, arXiv:1812.00170). The $q$-Markov numbers are"
                    + " for $k = 0$ only (Evans, Jouteur, Morier-Genoud and Ovsienko,"
                    + " arXiv:2507.19080)."));
  }
}
