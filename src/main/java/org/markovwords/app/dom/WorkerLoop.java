package org.markovwords.app.dom;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.link.Key;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.state.Event;
import org.markovwords.app.state.Job;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.events.MessageEvent;

/** The code that runs inside the web worker, and the format of the messages to and from it. */
final class WorkerLoop {
  /** A longer export is posted as a Blob, since copying it as a string would stall the page. */
  private static final int LONGEST_STRING = 500_000;

  /**
   * A job, a progress report or an answer. All carry the job's id, and only an answer has a status.
   */
  interface Message extends JSObject {
    @JSProperty
    int getJob();

    @JSProperty
    String getText();

    @JSProperty
    @Nullable String getStatus();

    @JSProperty
    String getPicture();

    @JSProperty
    String getNote();

    @JSProperty
    @Nullable JSObject getBlob();
  }

  private final Calculator calculator = Calculator.unrestricted(this::report);
  private int job;

  void start() {
    Dom.<MessageEvent>on(scope(), "message", event -> run((Message) event.getData()));
  }

  private void run(Message request) {
    job = request.getJob();
    report("");
    Job parsed = Job.parse(request.getText());
    Answer answer = parsed.run(calculator);
    // Only the text of a file can be read in pages. Markup and figures are of use only as a whole.
    boolean isLong =
        parsed.task() instanceof Exporter
            && answer.picture().isEmpty()
            && answer.text().length() > LONGEST_STRING;
    post(
        answer(
            job,
            isLong ? "" : answer.text(),
            answer.status().name(),
            answer.picture(),
            answer.note(),
            isLong ? BlobText.of(answer.text()).blob() : null));
  }

  private void report(String stage) {
    post(text(job, stage));
  }

  static Message request(int number, Job job) {
    return text(number, job.toString());
  }

  /** Turns a message from the worker into an event. This runs on the page's thread. */
  static Event event(JSObject data) {
    Message message = (Message) data;
    String status = message.getStatus();
    if (status == null) {
      return new Event.Progressed(message.getJob(), message.getText());
    }
    JSObject blob = message.getBlob();
    return new Event.Answered(
        message.getJob(),
        new Answer(
            Key.oneOf(status, List.of(Answer.Status.values()), Answer.Status::name),
            message.getText(),
            message.getPicture(),
            message.getNote(),
            blob == null ? Optional.empty() : Optional.of(new BlobText(blob))));
  }

  @JSBody(script = "return self;")
  private static native EventTarget scope();

  @JSBody(params = "message", script = "self.postMessage(message);")
  private static native void post(Message message);

  @JSBody(
      params = {"job", "text"},
      script = "return {job: job, text: text, status: null};")
  private static native Message text(int job, String text);

  @JSBody(
      params = {"job", "text", "status", "picture", "note", "blob"},
      script =
          "return {job: job, text: text, status: status, picture: picture, note: note, blob:"
              + " blob};")
  private static native Message answer(
      int job, String text, String status, String picture, String note, @Nullable JSObject blob);
}
