package org.markovwords.app.dom;

import org.markovwords.app.panel.Answer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Text held in a Blob. The page can take one from the worker, and save it, without copying it. */
final class BlobText implements Answer.LongText {
  /** Receives text. */
  @JSFunctor
  interface Receiver extends JSObject {
    void accept(String text);
  }

  private final JSObject blob;

  BlobText(JSObject blob) {
    this.blob = blob;
  }

  JSObject blob() {
    return blob;
  }

  static BlobText of(String text) {
    return new BlobText(Downloads.textBlob(text, "application/octet-stream"));
  }

  /** In bytes. Long exports are ASCII, so these are characters too. */
  int length() {
    return size(blob);
  }

  void read(int from, int to, Receiver receiver) {
    read(blob, from, to, receiver);
  }

  @JSBody(params = "blob", script = "return blob.size;")
  private static native int size(JSObject blob);

  @JSBody(
      params = {"blob", "from", "to", "receiver"},
      script = "blob.slice(from, to).text().then(function(text) { receiver(text); });")
  private static native void read(JSObject blob, int from, int to, Receiver receiver);
}
