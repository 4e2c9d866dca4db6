package org.markovwords.app.dom;

import java.util.Optional;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.state.Job;
import org.markovwords.app.work.Background;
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
    LONG_ANSWER,
    FAILURE
  }

  /** Receiving or saving a much longer string would stall the page. */
  private static final int LONGEST_STRING = 500_000;

  private WorkerLoop() {}

  static void start() {
    Calculator calculator = Calculator.inWorker(stage -> post(Kind.PROGRESS, stage));
    Dom.<MessageEvent>on(
        scope(),
        "message",
        event -> {
          post(Kind.PROGRESS, "");
          Job job = Job.parse(((JSString) event.getData()).stringValue());
          Job.Answer answer = job.run(calculator);
          if (job.isPaged() && answer.text().length() > LONGEST_STRING) {
            post(Kind.LONG_ANSWER.name(), BlobText.of(answer.text()).blob());
          } else {
            post(answer.succeeded() ? Kind.ANSWER : Kind.FAILURE, answer.text());
          }
        });
  }

  private static void post(Kind kind, String text) {
    post(kind.name(), JSString.valueOf(text));
  }

  /** Reads a message on the page's side. */
  static void deliver(JSObject message, Background.Listener listener) {
    String kind = text(message, 0);
    if (kind.equals(Kind.PROGRESS.name())) {
      listener.progressed(text(message, 1));
    } else if (kind.equals(Kind.LONG_ANSWER.name())) {
      listener.answered(new Job.Answer(true, "", Optional.of(new BlobText(part(message, 1)))));
    } else {
      listener.answered(new Job.Answer(kind.equals(Kind.ANSWER.name()), text(message, 1)));
    }
  }

  private static String text(JSObject message, int index) {
    return ((JSString) part(message, index)).stringValue();
  }

  @JSBody(script = "return self;")
  private static native EventTarget scope();

  @JSBody(
      params = {"kind", "text"},
      script = "self.postMessage([kind, text]);")
  private static native void post(String kind, JSObject text);

  @JSBody(
      params = {"message", "index"},
      script = "return message[index];")
  private static native JSObject part(JSObject message, int index);
}
