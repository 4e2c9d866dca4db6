package org.markovwords.math.markov;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;

/** How much work is taken on. Anything more is refused at once, with the limit named. */
public final class Limits {
  /** The largest p + q. */
  public static final int P_PLUS_Q = 2_000_000;

  /** The most digits of m_t. */
  public static final int DIGITS = 2_000_000;

  private static final int HELD_EVERYWHERE = 10_000;
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  private Limits() {}

  public static Refusal slopeTooHigh() {
    return new Refusal(
        "This slope is beyond the limit: p + q may be at most " + Counts.grouped(P_PLUS_Q) + ".");
  }

  public static void require(Query query) {
    if (query.slope().pPlusQ() > P_PLUS_Q) {
      throw slopeTooHigh();
    }
    double digits = SizeEstimate.digits(query);
    if (digits > DIGITS) {
      throw new Refusal(
          "The result would have about "
              + Counts.grouped(digits)
              + " digits, beyond the limit of "
              + Counts.grouped(DIGITS)
              + ". Choose a smaller k, or a slope with a smaller p + q.");
    }
  }

  /**
   * Whether this platform's integers reach so many digits. Firefox's and WebKit's end near 315,000.
   */
  public static boolean platformHolds(double digits) {
    return digits < HELD_EVERYWHERE || Int.canHold((int) (digits * BITS_PER_DIGIT + 128));
  }

  /** Refuses work whose largest intermediate value would have so many digits, if it cannot fit. */
  public static void requirePlatform(double digits) {
    if (!platformHolds(digits)) {
      throw new Refusal(
          "This takes integers of about "
              + Counts.grouped(digits)
              + " digits, and this browser’s end near "
              + Counts.grouped(platformDigits(digits))
              + ". Firefox, Safari and every browser on an iPhone or iPad stop there. Chrome and"
              + " Edge on other devices go much further.");
    }
  }

  /** The platform's limit, to the thousand below, given a number of digits that is too many. */
  private static int platformDigits(double tooMany) {
    int held = 0;
    int refused = (int) (tooMany / 1000) + 1;
    while (refused - held > 1) {
      int middle = (held + refused) / 2;
      if (platformHolds(1000.0 * middle)) {
        held = middle;
      } else {
        refused = middle;
      }
    }
    return 1000 * held;
  }
}
