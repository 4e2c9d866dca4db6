package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markovwords.Tools;

/** The Netlify configuration, and its build script against a local mock of the downloads. */
class DeployIT {
  @TempDir Path folder;

  @Test
  void netlifyReadsTheConfiguration() {
    Path cli = Tools.nodeModule("@netlify/config").resolve("bin.js");
    JsonObject config =
        JsonParser.parseString(
                Tools.run(
                    Path.of("."), Tools.named("node"), cli.toString(), "--offline", "--buffer"))
            .getAsJsonObject()
            .getAsJsonObject("config");
    assertEquals(
        Tools.SITE.toString(), config.getAsJsonObject("build").get("publish").getAsString());
    String headers = config.get("headers").toString();
    assertTrue(
        headers.contains("nosniff")
            && !headers.contains("X-Frame-Options")
            && !headers.contains("frame-ancestors"),
        headers);
  }

  private void script(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  private String pack(String name, String algorithm) throws Exception {
    if (!Files.exists(folder.resolve(name + ".tgz"))) {
      Tools.run(folder, "tar", "czf", name + ".tgz", name);
    }
    return HexFormat.of()
        .formatHex(
            MessageDigest.getInstance(algorithm)
                .digest(Files.readAllBytes(folder.resolve(name + ".tgz"))));
  }

  /** Runs the script on a machine that has only what lies in the folder "machine". */
  private Tools.Exit build(boolean tampered) throws Exception {
    Path machine = Files.createDirectories(folder.resolve("machine"));
    for (String tool :
        List.of(
            "curl",
            "tar",
            "gzip",
            "mkdir",
            "mv",
            "rm",
            "dirname",
            "sleep",
            "sha256sum",
            "sha512sum")) {
      if (!Files.exists(machine.resolve(tool))) {
        Files.createSymbolicLink(machine.resolve(tool), Path.of(Tools.named(tool)));
      }
    }
    script("jdk/bin/javac", "echo javac 17.0.13");
    script("maven/bin/mvn", "echo fetched mvn \"$@\" with \"$(javac -version)\"");
    HttpServer mock = Tools.serve(folder);
    // The first request for the JDK is refused, as by an archive that throttles.
    mock.createContext(
        "/jdk.tgz",
        exchange -> {
          mock.removeContext("/jdk.tgz");
          exchange.sendResponseHeaders(403, -1);
          exchange.close();
        });
    try {
      String base = "http://127.0.0.1:" + mock.getAddress().getPort();
      ProcessBuilder command = new ProcessBuilder(Tools.named("bash"), "src/build/netlify.sh");
      command.environment().clear();
      command
          .environment()
          .putAll(
              Map.of(
                  "PATH",
                  machine.toString(),
                  "CACHE_DIR",
                  Files.createDirectories(folder.resolve("cache")).toString(),
                  "RETRY_SECONDS",
                  "0",
                  "JDK_URL",
                  base + "/jdk.tgz",
                  "JDK_SHA256",
                  tampered ? "0".repeat(64) : pack("jdk", "SHA-256"),
                  "MAVEN_URL",
                  base + "/maven.tgz",
                  "MAVEN_SHA512",
                  pack("maven", "SHA-512")));
      pack("jdk", "SHA-256");
      return Tools.attempt(command);
    } finally {
      mock.stop(0);
    }
  }

  @Test
  void onAMachineWithJava8ItFetchesBoth() throws Exception {
    script("machine/javac", "echo javac 1.8.0_452 >&2");
    Tools.Exit exit = build(false);
    assertTrue(
        exit.output()
            .endsWith(
                "-Dmaven.repo.local="
                    + folder.resolve("cache/markov-words-repository")
                    + " package -DskipTests with javac 17.0.13\n"),
        exit.output());
  }

  @Test
  void itUsesWhatTheMachineHas() throws Exception {
    script("machine/javac", "echo javac 17.0.2");
    script("machine/mvn", "echo own mvn");
    assertEquals(new Tools.Exit(0, "own mvn\n"), build(false));
    assertFalse(Files.exists(folder.resolve("cache/markov-words-tools")));
  }

  @Test
  void aWrongChecksumStopsTheBuild() throws Exception {
    Tools.Exit exit = build(true);
    assertTrue(exit.status() != 0 && exit.output().contains("checksum"), exit.output());
    assertFalse(exit.output().contains("fetched mvn"));
  }

  @Test
  void aSecondBuildFetchesNothing() throws Exception {
    assertTrue(build(false).output().contains("Fetching"));
    Tools.Exit again = build(false);
    assertTrue(again.status() == 0 && !again.output().contains("Fetching"), again.output());
  }
}
