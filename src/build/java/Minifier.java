import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.PropertyRenamingPolicy;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.VariableRenamingPolicy;
import com.google.javascript.jscomp.WarningLevel;
import java.util.List;

/** Shortens the page's script with the Closure Compiler. */
final class Minifier {
  /** With {@code -Dunminified=true} the scripts keep their names and layout, for debugging. */
  static final boolean IS_ON = !Boolean.getBoolean("unminified");

  private Minifier() {}

  static String minified(String script) {
    if (!IS_ON) {
      return script;
    }
    Compiler compiler = new Compiler();
    if (!compiler.compile(List.of(), List.of(SourceFile.fromCode("page.js", script)), options())
        .success) {
      throw new IllegalStateException("the script could not be minified");
    }
    return compiler.toSource();
  }

  /** These passes take less time than all of Closure's simple ones, and leave less to download. */
  private static CompilerOptions options() {
    CompilerOptions options = new CompilerOptions();
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setLanguageOut(CompilerOptions.LanguageMode.NO_TRANSPILE);
    options.setRenamingPolicy(VariableRenamingPolicy.LOCAL, PropertyRenamingPolicy.OFF);
    options.setLabelRenaming(true);
    options.setFoldConstants(true);
    options.setCollapseVariableDeclarations(true);
    options.setConvertToDottedProperties(true);
    options.setRemoveUnusedVariables(CompilerOptions.Reach.LOCAL_ONLY);
    options.setInlineVariables(CompilerOptions.Reach.LOCAL_ONLY);
    options.setLineLengthThreshold(Integer.MAX_VALUE);
    return options;
  }
}
