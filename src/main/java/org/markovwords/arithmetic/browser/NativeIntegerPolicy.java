package org.markovwords.arithmetic.browser;

import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Has TeaVM compile this package's {@link Int} wherever the JVM's is named. */
public final class NativeIntegerPolicy extends SimpleSubstitutionPolicy {
  @Override
  public void contribute(SubstitutionSink sink) {
    sink.selectClasses(named("org.markovwords.arithmetic.Int")).packageSuffix(".browser");
  }
}
