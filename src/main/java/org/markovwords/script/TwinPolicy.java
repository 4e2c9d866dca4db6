package org.markovwords.script;

import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Has TeaVM compile, in place of some classes, their twins in a sub-package {@code browser}. */
public final class TwinPolicy extends SimpleSubstitutionPolicy {
  @Override
  public void contribute(SubstitutionSink sink) {
    sink.selectClasses(named("org.markovwords.math.arithmetic.Int")).packageSuffix(".browser");
    sink.selectClasses(named("org.markovwords.support.TextBuffer")).packageSuffix(".browser");
    sink.selectClasses(named("org.markovwords.figure.typeface.FontFiles"))
        .packageSuffix(".browser");
  }
}
