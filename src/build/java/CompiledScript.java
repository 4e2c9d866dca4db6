import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.markovwords.figure.typeface.FontFiles;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** The two programs that TeaVM compiles, each to a CommonJS module. */
enum CompiledScript {
  PAGE("org.markovwords.app.dom.Main", "page.js"),
  LIBRARY("org.markovwords.script.Library", "library.js");

  private static final Path FOLDER = Path.of("target", "javascript");

  private final String mainClass;
  private final String fileName;

  CompiledScript(String mainClass, String fileName) {
    this.mainClass = mainClass;
    this.fileName = fileName;
  }

  void compile() {
    TeaVMTool compiler = new TeaVMTool();
    compiler.setClassLoader(CompiledScript.class.getClassLoader());
    compiler.setMainClass(mainClass);
    compiler.setTargetDirectory(FOLDER.toFile());
    compiler.setTargetFileName(fileName);
    compiler.setJsModuleType(JSModuleType.COMMON_JS);
    compiler.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    compiler.setObfuscated(Minifier.IS_ON);
    try {
      compiler.generate();
    } catch (TeaVMToolException e) {
      throw new IllegalStateException("TeaVM failed on " + mainClass, e);
    }
    TeaVMProblemRenderer.describeProblems(
        compiler.getDependencyInfo().getCallGraph(),
        compiler.getProblemProvider(),
        new ConsoleTeaVMToolLog(false));
    if (!compiler.getProblemProvider().getSevereProblems().isEmpty()) {
      throw new IllegalStateException("TeaVM found errors in what " + mainClass + " reaches");
    }
  }

  /**
   * The script, after the parts of the typeface that it needs. It is in ASCII, so that it reads the
   * same whatever encoding a host page declares.
   */
  String read() throws IOException {
    String script =
        variable("glyphOutlines", FontFiles.outlines())
            + (this == LIBRARY ? variable("fontRules", FontFiles.css()) : "")
            + Files.readString(FOLDER.resolve(fileName));
    StringBuilder ascii = new StringBuilder();
    for (char c : script.replace("\r", "").toCharArray()) {
      ascii.append(c > '~' || c == 0 ? String.format("\\u%04x", (int) c) : c);
    }
    return ascii.toString();
  }

  /** Declares a text that has no double quotes and no backslashes. */
  private static String variable(String name, String text) {
    return "var " + name + " = \"" + text.replace("\n", "\\n") + "\";\n";
  }
}
