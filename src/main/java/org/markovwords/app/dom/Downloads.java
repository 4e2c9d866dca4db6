package org.markovwords.app.dom;

import org.markovwords.figure.scene.PngText;
import org.markovwords.support.Lazy;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Blobs, and saving them as files. */
final class Downloads {
  /** Pixels of a PNG for each CSS pixel. Three is enough for print. */
  private static final int PNG_SCALE = 3;

  /** Receives a blob. */
  @JSFunctor
  interface Receiver extends JSObject {
    void accept(JSObject blob);
  }

  private Downloads() {}

  /**
   * Rasterises an SVG, and stores the link in the PNG's metadata. Calls {@code failed} if the
   * browser cannot.
   */
  static void png(String svg, String link, Receiver receiver, Dom.Callback failed) {
    paint(
        textBlob(svg, "image/svg+xml"),
        PNG_SCALE,
        png -> receiver.accept(spliced(png, PngText.PLACE, PngText.chunk(link))),
        failed);
  }

  /** Takes a snapshot of the document, which is serialised only if someone asks for the text. */
  static Lazy<String> pageSource() {
    HTMLElement copy = (HTMLElement) Dom.root().cloneNode(true);
    return new Lazy<>(() -> asFile(copy));
  }

  @JSBody(params = "root", script = "return '<!DOCTYPE html>\\n' + root.outerHTML;")
  private static native String asFile(HTMLElement root);

  @JSBody(
      params = {"text", "type"},
      script = "return new Blob([text], {type: type + ';charset=utf-8'});")
  static native JSObject textBlob(String text, String type);

  @JSBody(
      params = "blob",
      script = "try { return URL.createObjectURL(blob); } catch (e) { return ''; }")
  static native String createObjectUrl(JSObject blob);

  @JSBody(
      params = {"name", "blob"},
      script =
          "var a = document.createElement('a'); a.href = URL.createObjectURL(blob); a.download ="
              + " name; a.click(); setTimeout(function() { URL.revokeObjectURL(a.href); }, 60000);")
  static native void save(String name, JSObject blob);

  /** Draws the SVG on a canvas, and encodes that. */
  @JSBody(
      params = {"svg", "scale", "receiver", "failed"},
      script =
          """
          var image = new Image(), reader = new FileReader(), canvas = document.createElement('canvas');
          image.onload = function() {
            try {
              canvas.width = image.width * scale;
              canvas.height = image.height * scale;
              canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
              canvas.toBlob(function(png) { if (png) receiver(png); else failed(); });
            } catch (e) { failed(); }
          };
          image.onerror = reader.onerror = function() { failed(); };
          reader.onload = function() { image.src = reader.result; };
          reader.readAsDataURL(svg);\
          """)
  private static native void paint(JSObject svg, int scale, Receiver receiver, Dom.Callback failed);

  @JSBody(
      params = {"blob", "place", "bytes"},
      script =
          "return new Blob([blob.slice(0, place), new Int8Array(bytes), blob.slice(place)], {type:"
              + " blob.type});")
  private static native JSObject spliced(JSObject blob, int place, byte[] bytes);
}
