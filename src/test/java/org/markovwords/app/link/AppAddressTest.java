package org.markovwords.app.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AppAddressTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "markov-words.html",
        "../apps/words.html",
        "./notes.files/app.html",
        "v1.2/app.html",
        "/static/app.html",
        "https://example.org/app.html"
      })
  void anAddressThatWorksIsLeftAlone(String typed) {
    assertEquals(new AppAddress(typed, ""), AppAddress.read(typed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "' ' | markov-words.html | no address",
        "example.org/app.html | https://example.org/app.html | Read as",
        "www.example.org | https://www.example.org | Read as",
        "C:\\Users\\me\\app.html | app.html | your computer",
        "\"D:\\My notes\" | markov-words.html | your computer",
        "\\\\server\\share\\app.html | app.html | your computer",
        "apps\\app.html | apps/app.html | backslash",
        "localhost:8000/app.html | http://localhost:8000/app.html | your computer only",
        "file:///notes/app.html | file:///notes/app.html | your computer only",
        "index.html | index.html | embed themselves"
      })
  void anyOtherIsCorrectedOrWarnedOf(String typed, String page, String words) {
    AppAddress address = AppAddress.read(typed);
    assertEquals(page, address.page());
    assertTrue(address.warning().contains(words), address.warning());
  }
}
