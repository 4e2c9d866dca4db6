package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.Tools;

/** The library in a browser, beside RequireJS, through it, and as an ES module. */
class LoadersIT extends InChromium {
  private static final String TAG = "<script src='markov-words.js'></script>";
  private static final String NUMBER = ".compute({slope: '2/3'}).markovNumber";

  @TempDir Path folder;
  private HttpServer server;

  @BeforeEach
  void serve() throws IOException {
    server = Tools.serve(folder);
    for (String name : List.of("markov-words.js", "markov-words.mjs")) {
      Files.copy(Tools.SITE.resolve(name), folder.resolve(name));
    }
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void host(String html) throws IOException {
    Files.writeString(folder.resolve("host.html"), "<!DOCTYPE html>" + html);
    start(Chromium.desktop());
    page.navigate("http://127.0.0.1:" + server.getAddress().getPort() + "/host.html");
  }

  private void hostWithRequireJs(String html) throws IOException {
    Files.copy(Tools.nodeModule("requirejs").resolve("require.js"), folder.resolve("require.js"));
    Files.writeString(folder.resolve("own.js"), "define({name: 'the host’s module'});");
    host("<script src='require.js'></script>" + html);
  }

  private Object required(String module, String use) {
    return page.evaluate(
        "new Promise((done, failed) => require(['%s'], loaded => done(loaded%s), failed))"
            .formatted(module, use));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TAG,
        "<script async src='markov-words.js'></script>",
        "<script type='module' src='markov-words.js'></script>"
      })
  void aScriptTagDefinesTheGlobalAndLeavesRequireJsWorking(String tag) throws IOException {
    hostWithRequireJs(tag);
    assertEquals("29", page.evaluate("MarkovWords" + NUMBER));
    assertEquals("the host’s module", required("own", ".name"));
    assertEquals("29", required("markov-words", NUMBER));
  }

  @Test
  void requireJsLoadsItUnderAnyNameWithNoGlobal() throws IOException {
    hostWithRequireJs("<script>require.config({paths: {words: 'markov-words'}});</script>");
    assertEquals("29", required("words", NUMBER));
    assertEquals(false, page.evaluate("'MarkovWords' in window"));
  }

  @Test
  void theSiteHasAnEsModule() throws IOException {
    host("");
    assertEquals(
        "29", page.evaluate("import('./markov-words.mjs').then(words => words" + NUMBER + ")"));
  }
}
