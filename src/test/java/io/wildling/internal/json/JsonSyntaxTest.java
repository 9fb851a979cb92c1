package io.wildling.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JsonSyntaxTest {
  static Stream<String> badJson() {
    return Stream.of(
        "{\"a\":1",
        "{\"a\":\"b",
        "{\"a\":[1}",
        "{\"a\":1]",
        "{\"a\":+1}",
        "{\"a\":01}",
        "{\"a\":.5}",
        "{\"a\":None}",
        "{'a':1}",
        "{\"a\":1,}",
        "{\"a\":1 /* b */}",
        "{\"a\":\"\t\"}",
        "{\"a\":\u001e1}",
        "{\"a\":" + "1".repeat(2000) + "}",
        "{\"" + "a".repeat(60_000) + "\":1}",
        "{\"a\":" + "[".repeat(2000));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("badJson")
  void aComplaintNamesNothingOfTheParser(String line) {
    assertThatThrownBy(() -> JsonObject.parse(line, List.of()))
        .message()
        .startsWith("bad JSON: ")
        .doesNotContain("`", "Feature", "Source", "Constraints", "ALLOW_", "VALUE_");
  }

  @Test
  void aQuotedTextReadsBackAndIsFoundInALongLine() throws IOException {
    String text = "a\"\\\n\u0000😀\udce9".repeat(9000);
    String quoted = JsonSyntax.quote(text);
    String line = "{\"x\":" + quoted + ", \"a\" : " + quoted + " }";
    JsonObject.Scalar value =
        (JsonObject.Scalar) JsonObject.parse(line, List.of()).values("a").get(0);
    assertThat(value.text()).isEqualTo(text);
    assertThat(line.substring(value.start(), value.end())).isEqualTo(quoted);
  }
}
