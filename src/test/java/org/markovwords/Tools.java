package org.markovwords;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs from outside the JDK. A test that needs a missing one is skipped, except in CI. */
public final class Tools {
  public static final Path SITE = Path.of("target", "site").toAbsolutePath();

  private static final Map<Path, Boolean> STARTS = new HashMap<>();

  private Tools() {}

  /** Finds a program on PATH under one of its names. */
  public static Optional<Path> find(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  public static Path chromium() {
    return require(findBrowser("chromium", "chromium-browser", "google-chrome"), "chromium", "CI");
  }

  public static String firefox() {
    return require(findBrowser("firefox-esr", "firefox"), "firefox", "REQUIRE_TOOLS").toString();
  }

  /** Ubuntu installs a stub under a browser's name, which only says how to get the real one. */
  private static Optional<Path> findBrowser(String... names) {
    return Stream.of(names)
        .flatMap(name -> find(name).stream())
        .filter(
            path ->
                STARTS.computeIfAbsent(
                    path,
                    unused ->
                        attempt(new ProcessBuilder(path.toString(), "--version")).status() == 0))
        .findFirst();
  }

  /** Skips the test unless some part of an installation, such as a TeX package, was found. */
  public static Path part(Optional<Path> found, String name) {
    return require(found, name, "REQUIRE_TOOLS");
  }

  /** A tool that .ci/run installs. */
  public static String named(String... names) {
    return require(find(names), names[0], "REQUIRE_TOOLS").toString();
  }

  /** A package that .ci/run installs from npm. */
  public static Path nodeModule(String name) {
    return require(
        Optional.of(Path.of("node_modules", name).toAbsolutePath()).filter(Files::exists),
        name,
        "REQUIRE_TOOLS");
  }

  private static Path require(Optional<Path> found, String name, String variable) {
    assertTrue(
        found.isPresent() || !"true".equals(System.getenv(variable)),
        name + " is missing, and " + variable + "=true");
    assumeTrue(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }

  /** How a program ended, with both of its outputs. */
  public record Exit(int status, String output) {}

  public static Exit attempt(ProcessBuilder command) {
    try {
      Process process = command.redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Exit(process.waitFor(), output);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs a program that must succeed, and gives its output. */
  public static String run(Path folder, String... command) {
    Exit exit = attempt(new ProcessBuilder(command).directory(folder.toFile()));
    assertEquals(0, exit.status(), exit::output);
    return exit.output();
  }

  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** A web server on the loopback address that serves one folder. The caller stops it. */
  public static HttpServer serve(Path folder) throws IOException {
    var server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1));
          byte[] body = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
          String type = file.toString().matches(".*\\.m?js") ? "text/javascript" : "text/html";
          exchange.getResponseHeaders().add("Content-Type", type + "; charset=utf-8");
          exchange.sendResponseHeaders(
              body.length > 0 ? 200 : 404, body.length > 0 ? body.length : -1);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    return server;
  }
}
