import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import java.util.List;

/** Shortens the page's script with the Closure Compiler. */
final class Minifier {
  private Minifier() {}

  /** With {@code -Dunminified=true} the script stays as TeaVM wrote it, for debugging. */
  static String minified(String script) {
    if (Boolean.getBoolean("unminified")) {
      return script;
    }
    CompilerOptions options = new CompilerOptions();
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setLanguageOut(CompilerOptions.LanguageMode.NO_TRANSPILE);
    Compiler compiler = new Compiler();
    if (!compiler.compile(List.of(), List.of(SourceFile.fromCode("page.js", script)), options)
        .success) {
      throw new IllegalStateException("the script could not be minified");
    }
    return compiler.toSource();
  }
}
