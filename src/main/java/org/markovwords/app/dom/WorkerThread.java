package org.markovwords.app.dom;

import org.jspecify.annotations.Nullable;
import org.markovwords.app.state.Job;
import org.markovwords.app.work.Background;
import org.markovwords.support.Lazy;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSString;
import org.teavm.jso.dom.events.MessageEvent;
import org.teavm.jso.workers.Worker;

/** A worker made from the page's own script. As a Blob, it starts even from a file or a sandbox. */
final class WorkerThread implements Background {
  /** A worker that has not spoken by then is taken to be blocked. */
  private static final int START_MILLISECONDS = 4000;

  private final Delay start = new Delay();
  private final Lazy<String> script =
      new Lazy<>(
          () ->
              Downloads.addressOf(
                  Downloads.textBlob(Dom.byId("app").getTextContent(), "text/javascript")));
  private @Nullable Worker worker;
  private boolean hasEverStarted;

  @Override
  public void run(Job job, Listener listener) {
    if (worker == null) {
      worker = spawn(script.get());
      if (worker == null) {
        listener.unavailable();
        return;
      }
      connect(worker, listener);
    }
    worker.postMessage(JSString.valueOf(job.toString()));
  }

  private void connect(Worker spawned, Listener listener) {
    Dom.<MessageEvent>on(
        spawned,
        "message",
        event -> {
          if (spawned == worker) {
            hasEverStarted = true;
            start.cancel();
            WorkerLoop.deliver(event.getData(), listener);
          }
        });
    Dom.on(spawned, "error", event -> fail(spawned, listener));
    if (!hasEverStarted) {
      start.start(START_MILLISECONDS, () -> fail(spawned, listener));
    }
  }

  private void fail(Worker spawned, Listener listener) {
    if (spawned == worker) {
      stop();
      if (hasEverStarted) {
        listener.answered(
            new Job.Answer(false, "The browser ended this work, perhaps for lack of memory."));
      } else {
        listener.unavailable();
      }
    }
  }

  @Override
  public void stop() {
    if (worker != null) {
      worker.terminate();
      worker = null;
    }
  }

  @Override
  public void later(int milliseconds, Runnable action) {
    Dom.later(milliseconds, action);
  }

  @JSBody(
      params = "address",
      script = "try { return new Worker(address); } catch (e) { return null; }")
  private static native @Nullable Worker spawn(String address);
}
