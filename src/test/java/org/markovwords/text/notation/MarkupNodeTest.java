package org.markovwords.text.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MarkupNodeTest {
  private static MarkupNode only(String markup) {
    List<MarkupNode> nodes = MarkupNode.read(markup);
    assertEquals(1, nodes.size());
    return nodes.get(0);
  }

  @Test
  void elementsAndTextsComeInOrder() {
    List<MarkupNode> nodes =
        MarkupNode.read("a<p class=\"b c\" hidden=\"\">d<input id=\"e/\"/><i></i></p>f");
    assertEquals(List.of("", "p", ""), nodes.stream().map(MarkupNode::name).toList());
    assertEquals("af", nodes.get(0).text() + nodes.get(2).text());
    assertEquals(Map.of("class", "b c", "hidden", ""), nodes.get(1).attributes());
    List<MarkupNode> inner = nodes.get(1).children();
    assertEquals(List.of("", "input", "i"), inner.stream().map(MarkupNode::name).toList());
    assertEquals(Map.of("id", "e/"), inner.get(1).attributes());
    assertEquals(List.of(), inner.get(2).children());
  }

  @Test
  void aUsersTextComesBackAsItWas() {
    for (String text : List.of("</p><img src=\"x\"/>", "&lt; &amp;amp; &", " a=\"b\" /")) {
      MarkupNode node =
          only(new Markup().start("p").with("title", text).text(text).end().toString());
      assertEquals(Map.of("title", text), node.attributes());
      assertEquals(List.of(text), node.children().stream().map(MarkupNode::text).toList());
    }
  }

  @Test
  void aDifferenceIsFoundAtAnyDepth() {
    MarkupNode node = only("<p id=\"a\"><b>1</b></p>");
    assertTrue(node.isLike(MarkupNode.read("x<p id=\"a\"><b>1</b></p>").get(1)));
    assertFalse(node.isLike(only("<p id=\"a\"><b>2</b></p>")));
    assertTrue(node.startsLike(only("<p id=\"a\"><b>2</b></p>")));
    assertFalse(node.startsLike(only("<p id=\"b\"><b>1</b></p>")));
  }
}
