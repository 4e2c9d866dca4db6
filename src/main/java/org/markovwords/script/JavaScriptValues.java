package org.markovwords.script;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markovwords.text.notation.JsonBuilder;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** Builds JSON data as JavaScript's own objects, with no text in between. */
final class JavaScriptValues implements JsonBuilder<JavaScriptValues.Value> {
  /**
   * TeaVM wraps a JavaScript value that passes through a generic type, and this is much cheaper.
   */
  record Value(@Nullable JSObject data) {}

  @Override
  public Value nothing() {
    return new Value(null);
  }

  @Override
  public Value string(String text) {
    return new Value(JSString.valueOf(text));
  }

  @Override
  public Value number(int value) {
    return new Value(JSNumber.valueOf(value));
  }

  @Override
  public <E> Value array(List<E> items, Function<E, Value> builder) {
    JSObject array = new JSArray<JSObject>(items.size());
    for (int i = 0; i < items.size(); i++) {
      set(array, i, builder.apply(items.get(i)).data());
    }
    return new Value(array);
  }

  @Override
  public Value object(List<Member<Value>> members) {
    JSObject object = JSObjects.create();
    for (Member<Value> member : members) {
      set(object, member.key(), member.value().data());
    }
    return new Value(object);
  }

  @JSBody(
      params = {"array", "index", "value"},
      script = "array[index] = value;")
  private static native void set(JSObject array, int index, @Nullable JSObject value);

  @JSBody(
      params = {"object", "key", "value"},
      script = "object[key] = value;")
  private static native void set(JSObject object, String key, @Nullable JSObject value);
}
