package org.markovwords.math.arithmetic;

import java.util.function.Supplier;
import org.markovwords.support.Lazy;

/**
 * Some steps of x(j + 1) = τ·x(j) − x(j − 1) − f(j), where f has the period 2.
 *
 * <p>The differences d(j) = x(j + 1) − x(j − 1) obey the same recurrence without f, as the numbers
 * U of {@link Chebyshev} do. Adding up every second one gives x(j + 2h) = x(j) + U(h)·d(j + h). So
 * a far term needs no division, and only one product of its own length.
 */
public final class Recurrence {
  /** Below this many steps, single steps are cheaper than the closed form. */
  private static final int FEWEST_FOR_CLOSED_FORM = 8;

  private final Int trace;
  private final int steps;
  private final Lazy<Chebyshev> half;

  /** The last two terms. A caller may want only the last, so the other is computed on request. */
  public static final class End {
    private final Lazy<Int> previous;
    private final Int last;

    private End(Supplier<Int> previous, Int last) {
      this.previous = new Lazy<>(previous);
      this.last = last;
    }

    public Int previous() {
      return previous.get();
    }

    public Int last() {
      return last;
    }
  }

  /** The terms x(j − 1) and x(j), with f(j) and f(j + 1). */
  private record State(Int previous, Int last, Int offset, Int nextOffset) {}

  public Recurrence(Int trace, int steps) {
    this.trace = trace;
    this.steps = steps;
    half = new Lazy<>(() -> Chebyshev.of(trace, steps / 2));
  }

  /** The terms x(steps) and x(steps + 1), from x(0), x(1), f(1) and f(2). */
  public End from(Int x0, Int x1, Int f1, Int f2) {
    State start = new State(x0, x1, f1, f2);
    if (steps < FEWEST_FOR_CLOSED_FORM) {
      State end = after(start, steps);
      return new End(end::previous, end.last());
    }
    return byClosedForm(after(start, steps % 2));
  }

  private State after(State start, int count) {
    State state = start;
    for (int i = 0; i < count; i++) {
      Int next = trace.times(state.last()).minus(state.previous().plus(state.offset()));
      state = new State(state.last(), next, state.nextOffset(), state.offset());
    }
    return state;
  }

  private End byClosedForm(State start) {
    State later = after(start, 2);
    Int d1 = later.previous().minus(start.previous());
    Int d2 = later.last().minus(start.last());
    return new End(
        () -> start.previous().plus(growth(trace.times(d1).minus(d2), d1)),
        start.last().plus(growth(d1, d2)));
  }

  /** x(j + 2h) − x(j), from d(j) and d(j + 1). */
  private Int growth(Int difference, Int nextDifference) {
    Chebyshev u = half.get();
    return u.current()
        .times(u.current().times(nextDifference).minus(u.previous().times(difference)));
  }
}
