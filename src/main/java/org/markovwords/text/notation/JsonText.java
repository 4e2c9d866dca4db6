package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Lists;

/** JSON as text. */
public final class JsonText implements JsonBuilder<String> {
  private static final String HEXADECIMAL = "0123456789abcdef";

  /** The whole example as a file, with the link that recreates it. */
  public static String file(Example example, String link) {
    JsonText text = new JsonText();
    List<Member<String>> members = new ArrayList<>();
    members.add(new Member<>("format", text.string("markov-words/1")));
    members.add(new Member<>("link", text.string(link)));
    members.addAll(new Json<>(text).members(example, List.of(ResultField.values())));
    return "{\n  " + text.join(",\n  ", members) + "\n}\n";
  }

  @Override
  public String nothing() {
    return "null";
  }

  @Override
  public String string(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        quoted
            .append("\\u00")
            .append(HEXADECIMAL.charAt(c / 16))
            .append(HEXADECIMAL.charAt(c % 16));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  @Override
  public String number(int value) {
    return Integer.toString(value);
  }

  @Override
  public <E> String array(List<E> items, Function<E, String> builder) {
    return "[" + Lists.join(", ", items, builder) + "]";
  }

  @Override
  public String object(List<Member<String>> members) {
    return "{" + join(", ", members) + "}";
  }

  private String join(String separator, List<Member<String>> members) {
    return Lists.join(separator, members, member -> string(member.key()) + ": " + member.value());
  }
}
