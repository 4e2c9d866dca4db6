import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  /** In ASCII, so that it reads the same whatever encoding a host page declares. */
  String read() throws IOException {
    StringBuilder ascii = new StringBuilder();
    for (char c : Files.readString(FOLDER.resolve(fileName)).replace("\r", "").toCharArray()) {
      ascii.append(c > '~' || c == 0 ? String.format("\\u%04x", (int) c) : c);
    }
    return ascii.toString();
  }
}
