package org.markovwords.site;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A browser under WebDriver, for the engines that Playwright cannot drive from Debian's builds. */
abstract class DrivenBrowser implements AutoCloseable {
  /** WebDriver's code for the key Ctrl. */
  private static final String CONTROL = "\uE009";

  private static final Map<String, Object> DOWN = Map.of("type", "pointerDown", "button", 0);
  private static final Map<String, Object> UP = Map.of("type", "pointerUp", "button", 0);

  static final Gson JSON = new Gson();

  /** The engines, each started with an empty folder for its own files. */
  enum Engine {
    FIREFOX,
    WEBKIT;

    DrivenBrowser start(Path folder) throws IOException, InterruptedException {
      return this == FIREFOX ? new Firefox(folder) : new WebKit(folder);
    }
  }

  /** Goes to an address, and waits until it has loaded. */
  abstract void navigate(String address) throws IOException, InterruptedException;

  /** The value of an expression as text. A promise is awaited. */
  abstract String evaluate(String expression) throws IOException, InterruptedException;

  /** Plays the actions of one input source, in the form that the WebDriver standard gives them. */
  abstract void perform(Map<String, Object> source) throws IOException, InterruptedException;

  /** Sets the size of the viewport, in CSS pixels. */
  abstract void resize(int width, int height) throws IOException, InterruptedException;

  /** Saves what the viewport shows as a PNG. */
  abstract void screenshot(Path file) throws IOException, InterruptedException;

  @Override
  public abstract void close();

  /** Loads an address afresh, even if only its fragment is new. */
  void open(String address) throws IOException, InterruptedException {
    navigate("about:blank");
    navigate(address);
  }

  /** The first value of an expression that is not empty or false while no panel is busy. */
  String await(String expression) throws IOException, InterruptedException {
    return evaluate(
        """
        new Promise(done => {
          const timer = setInterval(() => {
            const value = !document.querySelector('[aria-busy]') && (%s);
            if (value) { clearInterval(timer); done(value); }
          }, 50);
        })\
        """
            .formatted(expression));
  }

  /** The text of the first element that matches, once it has some. */
  String text(String selector) throws IOException, InterruptedException {
    return await("(found => found && (found.value || found.textContent))(" + find(selector) + ")");
  }

  /** Clicks with the pointer, so that the page gets the rights that a reader's click gives. */
  void click(String selector) throws IOException, InterruptedException {
    await(find(selector) + "?.getClientRects().length");
    evaluate(find(selector) + ".scrollIntoView({block: 'center', behavior: 'instant'}), ''");
    perform("pointer", List.of(moveTo(selector), DOWN, UP));
  }

  /** Selects from the middle of one element to the middle of another. Both must be in view. */
  void selectByDragging(String from, String to) throws IOException, InterruptedException {
    await(find(to) + "?.getClientRects().length");
    perform("pointer", List.of(moveTo(from), DOWN, moveTo(to), moveTo(to), UP));
  }

  private Map<String, Object> moveTo(String selector) throws IOException, InterruptedException {
    int[] centre =
        JSON.fromJson(
            evaluate(
                "(box => JSON.stringify([box.x + box.width / 2 | 0, box.y + box.height / 2 | 0]))("
                    + find(selector)
                    + ".getClientRects()[0])"),
            int[].class);
    return Map.of("type", "pointerMove", "x", centre[0], "y", centre[1]);
  }

  /** Presses keys one after another, and then lets go of them all. */
  void press(String... keys) throws IOException, InterruptedException {
    perform(
        "key",
        Stream.of("keyDown", "keyUp")
            .flatMap(type -> Stream.of(keys).map(key -> Map.of("type", type, "value", key)))
            .toList());
  }

  void pressWithControl(String key) throws IOException, InterruptedException {
    press(CONTROL, key);
  }

  /** Replaces the text of a field, key by key. */
  void type(String selector, String text) throws IOException, InterruptedException {
    click(selector);
    pressWithControl("a");
    for (String key : text.split("")) {
      press(key);
    }
  }

  /** What Ctrl+V brings into another page. */
  String pasted() throws IOException, InterruptedException {
    navigate("about:blank");
    evaluate(
        """
        document.body.innerHTML = '<textarea></textarea>', document.onpaste = event => {
          event.preventDefault();
          window.pasted = event.clipboardData.getData('text/plain');
        }, ''\
        """);
    click("textarea");
    pressWithControl("v");
    return await("window.pasted");
  }

  private void perform(String device, List<?> actions) throws IOException, InterruptedException {
    perform(Map.of("type", device, "id", device, "actions", actions));
  }

  private static String find(String selector) {
    return "document.querySelector(" + JSON.toJson(selector) + ")";
  }

  /** Ends a process with all that it started. */
  static void end(Process process) {
    Stream.concat(process.descendants(), Stream.of(process.toHandle()))
        .toList()
        .forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
