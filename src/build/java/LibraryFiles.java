import java.io.IOException;

/** The engine as a script for other programs. */
final class LibraryFiles {
  private LibraryFiles() {}

  /** TeaVM's own UMD would make each function a global, so this wraps its CommonJS output. */
  static String universal(String version) throws IOException {
    return "/*! Markov Words "
        + version
        + "\n\n"
        + Notices.ofScript()
        + "*/\n"
        + """
        (function(root, fill) {
          var api = {};
          fill(api);
          if (typeof module === "object" && module.exports) module.exports = api;
          else if (typeof define === "function" && define.amd) define([], function() { return api; });
          else root.MarkovWords = api;
        })(typeof globalThis === "object" ? globalThis : this, function(exports) {
        """
        + CompiledScript.LIBRARY.read()
        + "\n});\n";
  }
}
