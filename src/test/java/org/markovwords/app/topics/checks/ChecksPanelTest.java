package org.markovwords.app.topics.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.Links;
import org.markovwords.app.topics.Topics;
import org.markovwords.math.checks.Check;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Lazy;
import org.markovwords.support.Progress;

class ChecksPanelTest {
  private static String checks(Link link, Calculator calculator) {
    return Topics.task("checks").run(link, calculator).text();
  }

  private static String checks(String fragment) {
    return checks(Links.of(fragment), Calculator.unrestricted(Progress.silent()));
  }

  /** The page's own panel, over an example that holds one value of another slope. */
  @Test
  void aWrongValueInTheEngineTakesTheTickAway() throws ReflectiveOperationException {
    Link link = Links.of("t=3/7&k=1,2,0");
    Example other = Example.of(Links.query("t=4/7&k=1,2,0"));
    List<Function<Example, Object>> holders =
        List.of(example -> example, example -> example.interior().orElseThrow());
    int changes = 0;
    for (Function<Example, Object> holder : holders) {
      for (Field field : holder.apply(other).getClass().getDeclaredFields()) {
        // The tree depends on k and σ alone.
        if (field.getType() == Lazy.class && !field.getName().equals("tree")) {
          Calculator fresh = Calculator.unrestricted(Progress.silent());
          field.setAccessible(true);
          field.set(holder.apply(fresh.example(link)), field.get(holder.apply(other)));
          String shown = checks(link, fresh);
          assertTrue(
              shown.contains("✗ A theorem fails") && !shown.contains("Checked against"),
              field::getName);
          changes++;
        }
      }
    }
    assertTrue(changes >= 6, changes + " changes");
  }

  @Test
  void onlyATheoremThatAppliesAndWasTestedHasATick() {
    // Remark 4.9 alone does not apply at 2/5.
    assertEquals(Check.values().length - 1, checks("embed=1").split(">✓<", -1).length - 1);
    assertEquals(8, checks("t=1/0&embed=1").split(">✓<", -1).length - 1);
    String large = checks("t=1/5000&embed=1");
    assertFalse(large.contains("✓"));
    assertTrue(large.contains("the numbers and matrices rest on"));
    assertEquals(Check.values().length, large.split("Not run", -1).length - 1);
  }
}
