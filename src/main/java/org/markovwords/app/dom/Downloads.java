package org.markovwords.app.dom;

import org.markovwords.figure.scene.PngText;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Blobs, and saving them as files. */
final class Downloads {
  /** A PNG has this many pixels to each one on screen, which is enough for print. */
  private static final int PNG_SCALE = 3;

  /** Receives a blob. */
  @JSFunctor
  interface Receiver extends JSObject {
    void accept(JSObject blob);
  }

  private Downloads() {}

  /** Paints an SVG file, and puts the link into the PNG. */
  static void png(String svg, String link, Receiver receiver) {
    paint(
        textBlob(svg, "image/svg+xml"),
        PNG_SCALE,
        png -> receiver.accept(spliced(png, PngText.PLACE, PngText.chunk(link))));
  }

  @JSBody(script = "return '<!DOCTYPE html>\\n' + document.documentElement.outerHTML;")
  static native String pageSource();

  @JSBody(
      params = {"text", "type"},
      script = "return new Blob([text], {type: type + ';charset=utf-8'});")
  static native JSObject textBlob(String text, String type);

  @JSBody(
      params = "blob",
      script = "try { return URL.createObjectURL(blob); } catch (e) { return ''; }")
  static native String addressOf(JSObject blob);

  @JSBody(
      params = {"name", "blob"},
      script =
          "var a = document.createElement('a'); a.href = URL.createObjectURL(blob); a.download ="
              + " name; a.click(); setTimeout(function() { URL.revokeObjectURL(a.href); }, 60000);")
  static native void save(String name, JSObject blob);

  @JSBody(
      params = {"svg", "scale", "receiver"},
      script =
          "var image = new Image(); image.onload = function() { var canvas ="
              + " document.createElement('canvas'); canvas.width = image.width * scale;"
              + " canvas.height = image.height * scale; canvas.getContext('2d').drawImage(image, 0,"
              + " 0, canvas.width, canvas.height); canvas.toBlob(function(png) { receiver(png); });"
              + " }; var reader = new FileReader(); reader.onload = function() { image.src ="
              + " reader.result; }; reader.readAsDataURL(svg);")
  private static native void paint(JSObject svg, int scale, Receiver receiver);

  @JSBody(
      params = {"blob", "place", "bytes"},
      script =
          "return new Blob([blob.slice(0, place), new Int8Array(bytes), blob.slice(place)], {type:"
              + " blob.type});")
  private static native JSObject spliced(JSObject blob, int place, byte[] bytes);
}
