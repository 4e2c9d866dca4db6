package org.markovwords.app.dom;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.state.Event;
import org.markovwords.app.state.Job;
import org.markovwords.figure.typeface.FontFiles;
import org.markovwords.support.Lazy;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.MessageEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.workers.Worker;

/**
 * The page's handle on a web worker. The worker runs the page's own script from a Blob, which works
 * from file:// and in a sandboxed frame.
 */
final class WorkerThread {
  private final Consumer<Event> page;
  private final Lazy<String> script =
      new Lazy<>(() -> Downloads.createObjectUrl(source(FontFiles.css(), Dom.byId("app"))));
  private @Nullable Worker worker;
  private int latestJob;

  WorkerThread(Consumer<Event> page) {
    this.page = page;
  }

  void run(int number, Job job) {
    latestJob = number;
    if (worker == null) {
      worker = spawn(script.get());
      if (worker == null) {
        page.accept(new Event.Crashed(number));
        return;
      }
      connect(worker);
    }
    worker.postMessage(WorkerLoop.request(number, job));
  }

  private void connect(Worker spawned) {
    Dom.<MessageEvent>on(
        spawned, "message", event -> page.accept(WorkerLoop.event(event.getData())));
    Dom.on(
        spawned,
        "error",
        event -> {
          if (spawned == worker) {
            page.accept(new Event.Crashed(latestJob));
          }
        });
  }

  void stop() {
    if (worker != null) {
      worker.terminate();
      worker = null;
    }
  }

  @JSBody(
      params = {"fontRules", "script"},
      script =
          "return new Blob(['var fontRules = ', JSON.stringify(fontRules), ';',"
              + " script.textContent], {type: 'text/javascript'});")
  private static native JSObject source(String fontRules, HTMLElement script);

  @JSBody(
      params = "address",
      script = "try { return new Worker(address); } catch (e) { return null; }")
  private static native @Nullable Worker spawn(String address);
}
