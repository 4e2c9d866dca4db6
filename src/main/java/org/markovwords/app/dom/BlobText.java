package org.markovwords.app.dom;

import org.markovwords.app.panel.Answer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/**
 * Text held in a Blob, which passes from the worker to the page and to a download without copying.
 */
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

  /** The length in bytes, which for an ASCII export is the number of characters. */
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
