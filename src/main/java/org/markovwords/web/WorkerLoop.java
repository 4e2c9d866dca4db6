package org.markovwords.web;

import org.markovwords.view.Results;
import org.markovwords.work.Background;
import org.markovwords.work.Job;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSString;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.events.MessageEvent;

/** The inside of the worker, and the messages that it sends: each is a kind and a text. */
final class WorkerLoop {
  private enum Kind {
    PROGRESS,
    ANSWER,
    FAILURE
  }

  private WorkerLoop() {}

  static void start() {
    Results results = Results.inWorker(stage -> post(Kind.PROGRESS.name(), stage));
    Dom.<MessageEvent>on(
        scope(),
        "message",
        event -> {
          post(Kind.PROGRESS.name(), "");
          Job.Answer answer = Job.parse(((JSString) event.getData()).stringValue()).run(results);
          post((answer.succeeded() ? Kind.ANSWER : Kind.FAILURE).name(), answer.text());
        });
  }

  /** Reads a message on the page's side. */
  static void deliver(JSObject message, Background.Listener listener) {
    String kind = part(message, 0);
    if (kind.equals(Kind.PROGRESS.name())) {
      listener.progressed(part(message, 1));
    } else {
      listener.answered(new Job.Answer(kind.equals(Kind.ANSWER.name()), part(message, 1)));
    }
  }

  @JSBody(script = "return self;")
  private static native EventTarget scope();

  @JSBody(
      params = {"kind", "text"},
      script = "self.postMessage([kind, text]);")
  private static native void post(String kind, String text);

  @JSBody(
      params = {"message", "index"},
      script = "return message[index];")
  private static native String part(JSObject message, int index);
}
