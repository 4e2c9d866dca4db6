package org.markovwords;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each public method has an example in its Javadoc, which gives the value written under it. */
class JavadocTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("<pre>\\{@code\n +\\* (.*)\n +\\* // (.*)\n");
  private static final Pattern SETTING = Pattern.compile("\\* (Result paper = .*;)");

  @ParameterizedTest
  @ValueSource(classes = {MarkovWords.class, Result.class})
  void theExamplesAreTrue(Class<?> type, @TempDir Path folder) throws Exception {
    String source =
        Files.readString(Path.of("src/main/java/org/markovwords", type.getSimpleName() + ".java"));
    List<MatchResult> examples = EXAMPLE.matcher(source).results().toList();
    assertEquals(
        Stream.of(type.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .count(),
        examples.size());
    Path program =
        Files.writeString(
            folder.resolve("Examples.java"),
            """
            import org.markovwords.*;
            public class Examples {
              public static Object[] values() { %s return new Object[] {%s}; }
            }
            """
                .formatted(
                    SETTING
                        .matcher(source)
                        .results()
                        .map(found -> found.group(1))
                        .collect(Collectors.joining()),
                    examples.stream()
                        .map(found -> found.group(1))
                        .collect(Collectors.joining(","))));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", "target/classes", program.toString()));
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, type.getClassLoader())) {
      Object[] values = (Object[]) loader.loadClass("Examples").getMethod("values").invoke(null);
      for (int i = 0; i < values.length; i++) {
        assertEquals(examples.get(i).group(2), values[i].toString(), examples.get(i).group(1));
      }
    }
  }
}
